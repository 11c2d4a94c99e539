module com.example.cvrp {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.cvrp.Cvrp,
      com.example.cvrp.Cvrp.Reader;
}
