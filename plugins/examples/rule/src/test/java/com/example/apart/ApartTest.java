package com.example.apart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class ApartTest {
  private final Kinbo kinbo = Kinbo.create();

  /** Verifying compares a faster form, if the rule has one, with its plain violation. */
  private Result<?> solveWith(int vehicles) {
    Options options =
        Options.defaults()
            .withProblem("routing")
            .withSetting("vehicles", vehicles)
            .withThreads(1)
            .withIterations(20)
            .withVerify(true);
    Task<?, ?> task = kinbo.read(Path.of("sample.csv"), options);
    Result<?> result = kinbo.solve(task, options).run();
    assertEquals(Optional.empty(), result.fault());
    return result;
  }

  @Test
  void oneVehicleCannotTakeBothKinds() {
    assertFalse(solveWith(1).feasible());
  }

  @Test
  void twoVehiclesCan() {
    assertTrue(solveWith(2).feasible());
  }
}
