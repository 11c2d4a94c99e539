module com.example.embedding {
  requires dev.kinbo.engine;
  requires dev.kinbo.tsp;
}
