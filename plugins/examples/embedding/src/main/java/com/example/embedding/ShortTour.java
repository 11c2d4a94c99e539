package com.example.embedding;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import java.time.Duration;
import java.util.Random;

/** Solves an instance built in memory, and cancels the search once it has done enough. */
public final class ShortTour {
  private ShortTour() {}

  public static void main(String[] arguments) {
    Random random = new Random(1);
    double[] x = random.doubles(200, 0, 1000).toArray();
    double[] y = random.doubles(200, 0, 1000).toArray();

    Kinbo kinbo = Kinbo.create();
    Options options = Options.defaults().withTime(Duration.ofMinutes(1));
    var task = kinbo.task(new TspProblem(), TspInstance.ofPoints(x, y), options);
    Solve<Route> solve = kinbo.solve(task, options);
    solve.onProgress(
        soFar -> {
          System.out.println("so far: " + soFar.objective());
          if (soFar.iterations() > 100) {
            solve.cancel();
          }
        });
    Result<Route> result = solve.run();
    System.out.println("length " + result.objective() + ": " + result.solution());
  }
}
