package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kinbo.engine.Result;
import dev.kinbo.model.form.Items;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The units in which a term counts do not change how good the result is. */
class UnitsTest {
  private static final long MILLION = 1_000_000;
  private static final int JOBS = 60;
  private static final int SERVERS = 6;
  private static final int STOPS = 50;

  private final SplittableRandom random = new SplittableRandom(1);
  private final long[][] cost = table(JOBS, SERVERS, 10, 50);
  private final long[][] cores = table(JOBS, SERVERS, 1, 16);
  private final long[][] memory = table(JOBS, SERVERS, 2_000, 64_000);
  private final long[][] places = table(STOPS + 1, 2, 0, 100);
  private final long[] demand = random.longs(STOPS, 5_000, 30_000).toArray();
  private final long[] opens = random.longs(STOPS, 150, 600).toArray();

  private long[][] table(int rows, int columns, long least, long most) {
    return Stream.generate(() -> random.longs(columns, least, most + 1).toArray())
        .limit(rows)
        .toArray(long[][]::new);
  }

  @Test
  void inAnAssignment() {
    assertAsGood(this::assignment, 600);
  }

  @Test
  void inRoutes() {
    assertAsGood(this::routes, 2000);
  }

  @Test
  void aViolationHoweverSmallIsKeptOut() {
    Model model =
        Model.groups(JOBS, JOBS / 2)
            .minimize("rent", group -> group.size() == 0 ? 0 : 1000)
            .atMost("bytes", Term.sum(job -> 1L << 40), (3L << 40) - 1);
    assertThat(Solver.solve(model, Solver.options(50)).feasible()).isTrue();
  }

  @Test
  void aHugeViolationThatNoSampleShowsDoesNotOverflow() {
    Model model =
        Model.groups(JOBS, SERVERS)
            .minimize("cost", Term.sum((job, server) -> job < 3 ? server : cost[job][server]))
            .require(
                "apart", group -> group.size() < JOBS && holdsFirstThree(group) ? 1L << 59 : 0);
    Result<Solution> result = Solver.solve(model, Solver.options(20).withVerify(true));
    assertThat(result.feasible()).isTrue();
    assertThat(result.solution().part(0).toArray()).containsAnyOf(0, 1, 2);
  }

  private static boolean holdsFirstThree(Items group) {
    return group.sum(job -> job < 3 ? 1 : 0) == 3;
  }

  /** Solves a model as it is, and with each of its three terms a million times as large. */
  private static void assertAsGood(Function<long[], Model> models, int iterations) {
    double plain = objective(models.apply(new long[] {1, 1, 1}), iterations);
    for (int term = 0; term < 3; term++) {
      long[] units = {1, 1, 1};
      units[term] = MILLION;
      double rescaled = objective(models.apply(units), iterations) / (double) units[0];
      assertThat(rescaled).as("term %d", term).isCloseTo(plain, withinPercentage(2));
    }
  }

  private static double objective(Model model, int iterations) {
    Result<Solution> result = Solver.solve(model, Solver.options(iterations));
    assertThat(result.feasible()).isTrue();
    return result.objective().doubleValue();
  }

  private Model assignment(long[] units) {
    return Model.groups(JOBS, SERVERS)
        .minimize("cost", Term.sum((job, server) -> units[0] * cost[job][server]))
        .atMost("cores", Term.sum((job, server) -> units[1] * cores[job][server]), units[1] * 60)
        .atMost(
            "memory",
            Term.sum((job, server) -> units[2] * memory[job][server]),
            units[2] * 240_000);
  }

  private Model routes(long[] units) {
    return Model.sequences(STOPS)
        .near(this::distance)
        .minimize("distance", Term.links((from, to) -> units[0] * distance(from, to)))
        .atMost("load", Term.sum(stop -> units[1] * demand[stop]), units[1] * 100_000)
        .require("windows", route -> units[2] * lateness(route));
  }

  private long distance(int from, int to) {
    long[] here = places[from + 1];
    long[] there = places[to + 1];
    return Math.round(Math.hypot((double) (here[0] - there[0]), (double) (here[1] - there[1])));
  }

  private long lateness(Items route) {
    long clock = 0;
    long late = 0;
    int last = Items.NONE;
    for (int stop : route.toArray()) {
      long arrival = Math.max(opens[stop], clock + distance(last, stop));
      clock = Math.min(arrival, opens[stop] + 100);
      late += arrival - clock;
      last = stop;
    }
    return late;
  }
}
