module com.example.gap {
  requires transitive dev.kinbo.api;

  exports com.example.gap; // so that other plugins can add neighborhoods

  provides dev.kinbo.api.Extension with
      com.example.gap.GapProblem,
      com.example.gap.GapFormat,
      com.example.gap.Shift;
}
