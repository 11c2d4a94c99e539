import org.jspecify.annotations.NullMarked;

/** Runs benchmarks and islands on a Hazelcast cluster. An optional drop-in. */
@NullMarked
module dev.kinbo.cluster {
  requires com.hazelcast.core;
  requires dev.kinbo.api;

  provides dev.kinbo.api.Extension with
      dev.kinbo.cluster.ClusterBackend,
      dev.kinbo.cluster.WorkerCommand;
}
