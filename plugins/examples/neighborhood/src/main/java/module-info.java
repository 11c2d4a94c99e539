module com.example.relocate {
  requires dev.kinbo.tsp;

  provides dev.kinbo.api.Extension with
      com.example.relocate.Relocate;
}
