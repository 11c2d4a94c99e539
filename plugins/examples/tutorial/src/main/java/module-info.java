module com.example.paintshop {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.paintshop.ShopProblem,
      com.example.paintshop.ShopFormat;
}
