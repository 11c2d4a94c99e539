module com.example.labs {
  requires transitive dev.kinbo.api;

  exports com.example.labs; // so that other plugins can add neighborhoods

  provides dev.kinbo.api.Extension with
      com.example.labs.LabsProblem,
      com.example.labs.LabsFormat,
      com.example.labs.Flip;
}
