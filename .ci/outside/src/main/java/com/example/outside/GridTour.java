package com.example.outside;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import java.util.stream.IntStream;

/** Tours a grid of 6 by 6 cities that are 10 apart. The shortest tour has 36 steps of 10. */
public final class GridTour {
  private GridTour() {}

  public static void main(String[] arguments) {
    double[] x = IntStream.range(0, 36).mapToDouble(city -> city % 6 * 10).toArray();
    double[] y = IntStream.range(0, 36).mapToDouble(city -> city / 6 * 10).toArray();

    Kinbo kinbo = Kinbo.create();
    Options options = Options.defaults().withThreads(1).withIterations(100);
    var task = kinbo.task(new TspProblem(), TspInstance.ofPoints(x, y), options);
    Result<Route> result = kinbo.solve(task, options).run();
    System.out.printf(
        "%s cities, feasible %s, length %s%n",
        result.solution().size(), result.feasible(), result.objective());
    solveAModel(kinbo, options);
  }

  /** Orders jobs of 5, 4, 3, 2 and 1 hours. Shortest first, their ends add up to 35. */
  private static void solveAModel(Kinbo kinbo, Options options) {
    Term ends =
        Term.running(
            2,
            (values, list, previous, job) -> {
              values[0] += 5 - job;
              values[1] += values[0];
            },
            (values, list, last) -> values[1]);
    var task = kinbo.task(ModelProblem.OF_MODEL, Model.order(5).minimize("waiting", ends), options);
    Result<?> result = kinbo.solve(task, options).run();
    System.out.println("5 jobs as a model, waiting " + result.objective());
  }
}
