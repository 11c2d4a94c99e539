package com.example.gap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.testkit.PluginContract;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.Test;

class GapTest extends PluginContract<Gap> {
  GapTest() {
    super(new GapProblem(), new Shift());
  }

  @Override
  protected Gap instance(RandomGenerator random) {
    return generated(40, random);
  }

  @Test
  void deltasChangeOnlyTheSpeed() {
    Kinbo kinbo = Kinbo.create();
    var task = kinbo.task(new GapProblem(), instance(new SplittableRandom(1)), options());
    Options options = options().withThreads(1);
    Result<?> quick = kinbo.solve(task, options).run();
    Result<?> easy = kinbo.solve(task, options.withSetting("deltas", false)).run();
    assertTrue(quick.feasible());
    assertEquals(easy.solution(), quick.solution());
  }
}
