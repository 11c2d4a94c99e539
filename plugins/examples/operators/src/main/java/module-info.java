module com.example.operators {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.operators.Deal,
      com.example.operators.Scatter,
      com.example.operators.Evict,
      com.example.operators.Reseat,
      com.example.operators.Splice;
}
