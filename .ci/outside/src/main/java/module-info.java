module com.example.outside {
  requires dev.kinbo.engine;
  requires dev.kinbo.model;
  requires dev.kinbo.tsp;
}
