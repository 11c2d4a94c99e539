package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrategiesTest {
  private static final int INSTANCES = 6;
  private static final Kinbo KINBO = Kinbo.create();

  /** Nothing is set but the budget and, for tours, a neighborhood that leaves room to improve. */
  @ParameterizedTest
  @CsvSource({
    "tsp,          60,  annealing,       100000",
    "tsp,          60,  late-acceptance, 100000",
    "tsp,          60,  tabu,            300",
    "tsp,          60,  vns,             100",
    "setpartition, 100, annealing,       50000",
    "setpartition, 100, late-acceptance, 50000",
    "setpartition, 100, tabu,            300",
    "setpartition, 100, vns,             100",
    "packing,      30,  annealing,       20000",
    "packing,      30,  late-acceptance, 20000",
    "packing,      30,  tabu,            60",
    "packing,      30,  vns,             20"
  })
  void escapesALocalOptimumWhereDescentStays(
      String problem, int size, String strategy, long iterations) {
    Options budget = Options.defaults().withThreads(1).withIterations(iterations);
    Options options = problem.equals("tsp") ? budget.withNeighborhoods("2-opt") : budget;
    // On some small instances, descent ends at the global optimum.
    boolean escaped =
        IntStream.range(size, size + INSTANCES)
            .anyMatch(each -> escapes(Instances.generate(KINBO, problem, each), options, strategy));
    assertThat(escaped).isTrue();
  }

  private static <X> boolean escapes(Task<?, X> task, Options options, String strategy) {
    Options descent = options.withStrategy("descent").withSetting("dont-look", false);
    Result<X> stuck = KINBO.solve(task, descent).run();
    Result<X> again = KINBO.solve(task, descent).from(stuck.solution()).run();
    if (!stuck.feasible() || again.objective().compareTo(stuck.objective()) != 0) {
      return false;
    }

    Result<X> escaped =
        KINBO.solve(task, options.withStrategy(strategy)).from(stuck.solution()).run();
    assertThat(escaped.fault()).isEmpty();
    assertThat(escaped.feasible()).isTrue();
    return escaped.objective().compareTo(stuck.objective()) < 0;
  }

  /** The TSP's recipe names a neighborhood that offers only improving moves. */
  @ParameterizedTest
  @CsvSource({"annealing", "late-acceptance", "tabu"})
  void findsANeighborhoodThatClimbs(String strategy) {
    Options options = Options.defaults().withThreads(1).withIterations(500).withStrategy(strategy);
    Result<?> result = KINBO.solve(Instances.generate(KINBO, "tsp", 60), options).run();
    assertThat(result.contributions())
        .anyMatch(used -> used.neighborhood().equals("2-opt") && used.moves() > 0);
  }
}
