module com.example.starters {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.shop.ShopProblem,
      com.example.shop.ShopFormat,
      com.example.workload.WorkloadProblem,
      com.example.workload.WorkloadFormat,
      com.example.deliveries.DeliveriesProblem,
      com.example.deliveries.DeliveriesFormat,
      com.example.paintshop.ShopProblem,
      com.example.paintshop.ShopFormat;
}
