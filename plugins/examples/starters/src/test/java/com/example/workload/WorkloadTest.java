package com.example.workload;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.testkit.PluginContract;
import java.nio.file.Path;
import java.util.random.RandomGenerator;

/** Checks the model on the sample: its moves, its saved solutions, and any fast form. */
class WorkloadTest extends PluginContract<Workload> {
  WorkloadTest() {
    super(new WorkloadProblem(), new WorkloadFormat());
  }

  @Override
  protected Workload instance(RandomGenerator random) {
    return (Workload) Kinbo.create().read(Path.of("samples/workload.csv"), options()).instance();
  }
}
