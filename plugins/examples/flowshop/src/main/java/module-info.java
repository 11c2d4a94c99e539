module com.example.flowshop {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.flowshop.FlowShop,
      com.example.flowshop.FlowShop.Reader;
}
