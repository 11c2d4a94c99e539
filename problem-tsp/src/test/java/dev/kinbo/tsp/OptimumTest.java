package dev.kinbo.tsp;

import static dev.kinbo.tsp.Fixtures.iterations;
import static dev.kinbo.tsp.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.tsp.Fixtures.Shape;
import dev.kinbo.tsp.places.Points;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The default recipe, against optima that are known by other means. */
class OptimumTest {
  @ParameterizedTest
  @EnumSource
  void agreesWithBruteForce(Shape shape) {
    for (int size = 4; size <= 9; size++) {
      TspInstance instance = shape.make(size, size);
      long optimum = bruteForce(instance, IntStream.range(0, size).toArray(), 1);
      Result<Route> result = solve(instance, iterations(500));
      assertThat(result.verdict().objective()).as("%d cities", size).isEqualTo(optimum);
      result.bound().ifPresent(bound -> assertThat(bound.longValue()).isLessThanOrEqualTo(optimum));
    }
  }

  @Test
  void solvesTheTiniestInstancesAtOnce() {
    for (int size = 1; size <= 3; size++) {
      for (TspInstance tour :
          new TspInstance[] {Fixtures.points(size, 1), Fixtures.asymmetric(size, 1)}) {
        for (TspInstance instance :
            new TspInstance[] {
              tour, tour.asPath(OptionalInt.empty()), tour.asPath(OptionalInt.of(size - 1))
            }) {
          Result<Route> result = solve(instance, iterations(100));
          assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
          assertThat(result.verdict().objective())
              .isEqualTo(bruteForce(instance, IntStream.range(0, size).toArray(), 1));
        }
      }
    }
  }

  @Test
  void findsAndProvesTheOptimumOfAGrid() {
    double[] x = IntStream.range(0, 400).mapToDouble(city -> city % 20 * 10).toArray();
    double[] y =
        IntStream.range(0, 400).mapToDouble(city -> Math.floorDiv(city, 20) * 10).toArray();
    Result<Route> result = solve(TspInstance.ofPoints(x, y), iterations(2000));
    assertThat(result.verdict().objective()).isEqualTo(4000);
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
  }

  @Test
  void copesWithManyCitiesInFewPlaces() {
    double[] x = IntStream.range(0, 900).mapToDouble(city -> city % 3 * 100).toArray();
    assertThat(Fixtures.length(TspInstance.ofPoints(x, new double[900]), iterations(50)))
        .isEqualTo(400);
  }

  /** The sparse graph of far-apart clusters lacks most edges, so its own 1-trees bound nothing. */
  @Test
  void boundHoldsOnClusters() {
    for (int seed = 0; seed < 5; seed++) {
      Points scattered = Fixtures.points(120, seed).places().drawing().orElseThrow();
      double[][] axes = new double[2][120];
      for (int axis = 0; axis < 2; axis++) {
        int which = axis;
        Arrays.setAll(
            axes[axis],
            city ->
                100 * scattered.coordinate(city % 4, which) + scattered.coordinate(city, which));
      }
      Result<Route> result = solve(TspInstance.ofPoints(axes[0], axes[1]), iterations(500));
      assertThat(result.bound().orElseThrow()).isPositive().isLessThanOrEqualTo(result.objective());
    }
  }

  @Test
  void smallInstancesEndWhenPopulationsAgree() {
    Result<Route> result = solve(Fixtures.points(80, 3), iterations(1_000_000));
    assertThat(result.stop()).isIn(Stop.FINISHED, Stop.OPTIMAL);
  }

  private static long bruteForce(TspInstance instance, int[] order, int placed) {
    if (placed >= order.length) {
      Verdict verdict = RouteCheck.check(instance, Route.of(order));
      return verdict.feasible() ? verdict.objective() : Long.MAX_VALUE;
    }
    long best = Long.MAX_VALUE;
    for (int other = placed; other < order.length; other++) {
      int[] swapped = order.clone();
      swapped[placed] = order[other];
      swapped[other] = order[placed];
      best = Math.min(best, bruteForce(instance, swapped, placed + 1));
    }
    return best;
  }
}
