package dev.kinbo.tsp;

import static dev.kinbo.tsp.Fixtures.iterations;
import static dev.kinbo.tsp.Fixtures.length;
import static dev.kinbo.tsp.Fixtures.points;
import static dev.kinbo.tsp.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.tsp.Fixtures.Shape;
import dev.kinbo.tsp.places.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NeighborhoodTest {
  private static Options descent(String... neighborhoods) {
    return iterations(1)
        .withStrategy("descent")
        .withNeighborhoods(neighborhoods)
        .withSetting("start", "random");
  }

  private static Options exhaustive(String... neighborhoods) {
    return descent(neighborhoods).withSetting("neighbors", 1000).withSetting("dont-look", false);
  }

  /** Verification applies and undoes every move offered, among them the kicks' random ones. */
  @ParameterizedTest
  @ValueSource(strings = {"2-opt", "3-opt", "or-opt", "lk", "swap", "insert"})
  void deltasEqualRecomputation(String neighborhood) {
    Options options =
        descent(neighborhood)
            .withStrategy("ils")
            .withIterations(8)
            .withSetting("kick", "random-moves")
            .withSetting("neighbors", 6)
            .withVerify(true);
    assertThat(solve(points(40, 1), options).operators().get(0).uses()).isPositive();
    for (Shape shape : Shape.values()) {
      for (int size : new int[] {4, 5, 6, 16}) {
        solve(shape.make(size, size), options);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"first,ring", "first,index", "first,sweep", "best,ring"})
  void twoOptMissesNoImprovingMove(String improvement, String order) {
    for (int seed = 0; seed < 10; seed++) {
      TspInstance instance = points(70, seed);
      Options options =
          exhaustive("2-opt").withSetting("improvement", improvement).withSetting("order", order);
      assertThat(bestTwoOptGain(instance.metric(), solve(instance, options).solution())).isZero();
    }
  }

  @Test
  void threeOptMissesNoImprovingMove() {
    for (int seed = 0; seed < 30; seed++) {
      TspInstance instance = points(20 + seed, seed);
      Route route = solve(instance, exhaustive("3-opt")).solution();
      assertThat(bestTwoOptGain(instance.metric(), route)).isZero();
      assertThat(bestThreeOptGain(instance.metric(), route)).isZero();
    }
  }

  @Test
  void theExhaustiveScansDoFindMoves() {
    TspInstance instance = points(70, 1);
    Route shortLists = solve(instance, exhaustive("2-opt").withSetting("neighbors", 2)).solution();
    assertThat(bestTwoOptGain(instance.metric(), shortLists)).isPositive();
    Route twoOptimal = solve(instance, exhaustive("2-opt")).solution();
    assertThat(bestThreeOptGain(instance.metric(), twoOptimal)).isPositive();
  }

  @Test
  void deeperNeighborhoodsEndShorter() {
    TspInstance instance = points(400, 2);
    long[] lengths = new long[5];
    String[] ids = {"lk", "3-opt", "2-opt", "insert", "swap"};
    for (int i = 0; i < ids.length; i++) {
      lengths[i] = length(instance, descent(ids[i]));
    }
    assertThat(lengths).isSorted().doesNotHaveDuplicates();
  }

  @Test
  void theGainCriterionAndDontLookBitsSkipMostMoves() {
    TspInstance instance = points(300, 3);
    Options greedy = exhaustive("2-opt").withSetting("start", "greedy");
    long withoutBits = evaluations(solve(instance, greedy));
    assertThat(withoutBits).isLessThan(300L * 299 / 10);
    assertThat(evaluations(solve(instance, greedy.withSetting("dont-look", true))))
        .isLessThan(withoutBits);
  }

  private static long evaluations(Result<Route> result) {
    return result.evaluations();
  }

  private static long bestTwoOptGain(Metric metric, Route route) {
    long best = 0;
    for (int i = 0; i < route.size(); i++) {
      for (int j = i + 1; j < route.size(); j++) {
        int a = route.city(i);
        int b = route.city(i + 1);
        int c = route.city(j);
        int d = route.city((j + 1) % route.size());
        best = Math.max(best, total(metric, a, b, c, d) - total(metric, a, c, b, d));
      }
    }
    return best;
  }

  /** Over the four ways of reconnecting three segments that keep none of the three edges. */
  private static long bestThreeOptGain(Metric metric, Route route) {
    long best = 0;
    for (int i = 0; i < route.size(); i++) {
      for (int j = i + 1; j < route.size(); j++) {
        for (int k = j + 1; k < route.size(); k++) {
          int a = route.city(i);
          int b = route.city(i + 1);
          int c = route.city(j);
          int d = route.city(j + 1);
          int e = route.city(k);
          int f = route.city((k + 1) % route.size());
          long added =
              Math.min(
                  Math.min(total(metric, a, c, b, e, d, f), total(metric, a, d, e, b, c, f)),
                  Math.min(total(metric, a, d, e, c, b, f), total(metric, a, e, d, b, c, f)));
          best = Math.max(best, total(metric, a, b, c, d, e, f) - added);
        }
      }
    }
    return best;
  }

  private static long total(Metric metric, int... pairs) {
    long total = 0;
    for (int i = 0; i < pairs.length; i += 2) {
      total += metric.between(pairs[i], pairs[i + 1]);
    }
    return total;
  }
}
