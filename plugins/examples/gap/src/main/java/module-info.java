module com.example.gap {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.gap.Gap,
      com.example.gap.Gap.Reader;
}
