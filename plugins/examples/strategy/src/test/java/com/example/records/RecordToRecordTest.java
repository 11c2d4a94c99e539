package com.example.records;

import dev.kinbo.testkit.PluginContract;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import java.util.random.RandomGenerator;

class RecordToRecordTest extends PluginContract<TspInstance> {
  RecordToRecordTest() {
    super(new TspProblem(), new RecordToRecord());
  }

  @Override
  protected TspInstance instance(RandomGenerator random) {
    return generated(40, random);
  }
}
