module com.example.workload {
  requires dev.kinbo.model;

  provides dev.kinbo.api.Extension with
      com.example.workload.WorkloadProblem,
      com.example.workload.WorkloadFormat;
}
