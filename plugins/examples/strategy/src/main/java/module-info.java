module com.example.records {
  requires dev.kinbo.api;

  provides dev.kinbo.api.Extension with
      com.example.records.RecordToRecord;
}
