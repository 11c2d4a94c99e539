module com.example.models {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.qap.Qap,
      com.example.qap.Qap.Reader,
      com.example.flowshop.FlowShop,
      com.example.flowshop.FlowShop.Reader,
      com.example.gap.Gap,
      com.example.gap.Gap.Reader,
      com.example.cvrp.Cvrp,
      com.example.cvrp.Cvrp.Reader;
}
