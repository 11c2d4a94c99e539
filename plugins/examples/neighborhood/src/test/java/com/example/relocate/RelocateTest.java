package com.example.relocate;

import dev.kinbo.testkit.PluginContract;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import java.util.random.RandomGenerator;

class RelocateTest extends PluginContract<TspInstance> {
  RelocateTest() {
    super(new TspProblem(), new Relocate());
  }

  @Override
  protected TspInstance instance(RandomGenerator random) {
    return generated(40, random);
  }
}
