module com.example.shop {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.shop.ShopProblem,
      com.example.shop.ShopFormat;
}
