package com.example.labs;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.testkit.PluginContract;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class LabsTest extends PluginContract<Labs> {
  LabsTest() {
    super(new LabsProblem(), new LabsFormat(), new Flip());
  }

  @Override
  protected Labs instance(RandomGenerator random) {
    return generated(random.nextInt(20, 30), random);
  }

  /** Each of the six even lags has an odd number of products, so no energy is below 6. */
  @Test
  void findsABarkerSequence() {
    Kinbo kinbo = Kinbo.create();
    Options options = options().withThreads(1).withIterations(5000);
    var task = kinbo.task(new LabsProblem(), new Labs(13), options);
    assertEquals(6, kinbo.solve(task, options).run().objective().intValueExact());
  }
}
