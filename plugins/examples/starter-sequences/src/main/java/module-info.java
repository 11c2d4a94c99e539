module com.example.deliveries {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.deliveries.DeliveriesProblem,
      com.example.deliveries.DeliveriesFormat;
}
