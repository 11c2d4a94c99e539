module com.example.outside {
  requires dev.kinbo.engine;
  requires dev.kinbo.tsp;
}
