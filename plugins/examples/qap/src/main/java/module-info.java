module com.example.qap {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.qap.Qap,
      com.example.qap.Qap.Reader;
}
