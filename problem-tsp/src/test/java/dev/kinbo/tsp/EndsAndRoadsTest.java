package dev.kinbo.tsp;

import static dev.kinbo.tsp.Fixtures.KINBO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.tour.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chosen and free ends, and missing roads, against every order of the cities. */
class EndsAndRoadsTest {
  private static Options options(String settings, long iterations) {
    Options options = Fixtures.iterations(iterations);
    for (String setting : settings.split(" ", -1)) {
      String[] parts = setting.split("=", 2);
      options = options.withSetting(parts[0], parts[1]);
    }
    return options;
  }

  /** A tour in random order has its roads, if one is planted. */
  private static TspInstance roads(
      int size, double share, boolean symmetric, boolean planted, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    double[][] rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = symmetric ? i : 0; j < size; j++) {
        boolean onTour = j == (i + 1) % size || (symmetric && j == i + size - 1);
        double distance =
            random.nextDouble() < share || (planted && onTour) ? random.nextInt(1000) : Double.NaN;
        rows[order.get(i)][order.get(j)] = distance;
        if (symmetric) {
          rows[order.get(j)][order.get(i)] = distance;
        }
      }
    }
    return TspInstance.of(Places.ofMatrix(rows));
  }

  private static long best(Task<TspInstance, Route> task, int[] order, int placed) {
    if (placed == order.length) {
      var verdict = task.check(Route.of(order));
      return verdict.feasible() ? verdict.objective() : Long.MAX_VALUE;
    }
    long best = Long.MAX_VALUE;
    for (int i = placed; i < order.length; i++) {
      int[] next = order.clone();
      next[placed] = order[i];
      next[i] = order[placed];
      best = Math.min(best, best(task, next, placed + 1));
    }
    return best;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from=2",
        "from=2 closed=false",
        "from=2 end=1",
        "from=any",
        "from=any end=1",
        "from=any end=2"
      })
  void meetsTheOptimumOrProvesThatThereIsNone(String settings) {
    Random random = new Random(settings.hashCode());
    Options options = options(settings, 300);
    for (int trial = 0; trial < 30; trial++) {
      int size = 2 + trial % 5;
      TspInstance instance =
          trial < 5
              ? Fixtures.points(size, trial)
              : roads(size, trial < 15 ? 1 : 0.6, trial % 2 == 0, false, random);
      Task<TspInstance, Route> task = KINBO.task(new TspProblem(), instance, options);
      long best = best(task, IntStream.range(0, size).toArray(), 0);
      Result<Route> result = KINBO.solve(task, options).run();
      assertThat(result.stop()).isEqualTo(best == Long.MAX_VALUE ? Stop.INFEASIBLE : Stop.OPTIMAL);
      if (result.feasible()) {
        assertThat(result.verdict().objective()).isEqualTo(best);
        assertThat(result.solution().city(0))
            .isEqualTo(task.instance().start().orElse(result.solution().city(0)));
      }
    }
  }

  @Test
  void aFreeStartFindsTheEndOfALine() {
    double[] x = IntStream.range(0, 200).mapToDouble(i -> 10 * ((77 + 13 * i) % 200)).toArray();
    TspInstance line = TspInstance.ofPoints(x, new double[200]);
    assertThat(Fixtures.length(line, options("from=any", 100))).isEqualTo(1990);
    assertThat(Fixtures.length(line, options("closed=false", 100))).isEqualTo(1990 + 770);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void findsATourOnFewRoads(boolean symmetric) {
    TspInstance sparse = roads(80, 0.04, symmetric, true, new Random(1));
    assertThat(Fixtures.length(sparse, Fixtures.iterations(2000))).isLessThan(80 * 1000);
  }

  @Test
  void twoIslandsAreProvenApart() {
    double[][] rows = new double[40][40];
    IntStream.range(0, 40)
        .forEach(
            from -> Arrays.setAll(rows[from], to -> from / 20 == to / 20 ? from + to : Double.NaN));
    Options options = Fixtures.iterations(100);
    Result<Route> result =
        KINBO
            .solve(
                KINBO.task(new TspProblem(), TspInstance.of(Places.ofMatrix(rows)), options),
                options)
            .run();
    assertThat(result.stop()).isEqualTo(Stop.INFEASIBLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"from=5", "from=5 closed=false", "from=5 end=1", "from=any", "from=any end=7"})
  void anyPartOfATourIsCompletedToAFeasibleStart(String settings) {
    Random random = new Random(2);
    for (int trial = 0; trial < 40; trial++) {
      TspInstance instance =
          trial % 2 == 0 ? Fixtures.points(9, trial) : Fixtures.asymmetric(9, trial);
      instance =
          instance.withFixedEdges(
              trial % 4 < 2 ? List.of() : List.of(new Edge(1, 3), new Edge(3, 2)));
      Task<TspInstance, Route> task = KINBO.task(new TspProblem(), instance, options(settings, 1));
      List<Integer> tour = random.ints(1 + trial % 12, 1, 10).boxed().toList();
      Route start =
          task.problem().startFromJson(task.instance(), Map.of("tour", tour), change -> {});
      assertThat(task.check(start).violations()).isEmpty();
    }
  }

  @Test
  void refusesEndsThatContradictEachOther() {
    for (String settings : List.of("from=any closed=true", "from=2 end=2", "from=9")) {
      assertThatThrownBy(
              () -> KINBO.task(new TspProblem(), Fixtures.points(4, 1), options(settings, 1)))
          .isInstanceOf(InputException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 10, 1000})
  void pointsInTheUnitSquareEarnAWarning(int size) {
    Random random = new Random(size);
    TspInstance square =
        TspInstance.ofPoints(random.doubles(size).toArray(), random.doubles(size).toArray());
    assertThat(KINBO.task(new TspProblem(), square, Options.defaults()).warnings())
        .singleElement()
        .asString()
        .contains("Scale");
  }
}
