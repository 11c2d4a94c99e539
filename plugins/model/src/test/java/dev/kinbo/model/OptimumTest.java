package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every shape and form, and every strategy, against brute force. */
class OptimumTest {
  private static int itemsFor(RandomModels.Kind kind) {
    return kind == RandomModels.Kind.ORDER || kind == RandomModels.Kind.GROUPS ? 6 : 5;
  }

  private static void assertReachesOptimum(Model model, Options options) {
    long optimum = BruteForce.optimum(model);
    Result<Solution> result = Solver.solve(model, options.withTarget(BigDecimal.valueOf(optimum)));
    assertThat(result.feasible()).isTrue();
    assertThat(result.verdict().objective()).isEqualTo(optimum);
  }

  @ParameterizedTest
  @MethodSource("dev.kinbo.model.RandomModels#kindsAndWays")
  void theDefaultSearchFindsTheOptimum(RandomModels.Kind kind, RandomModels.Way way) {
    for (long seed : new long[] {0, 7, 10}) {
      assertReachesOptimum(
          RandomModels.of(kind, way, itemsFor(kind), seed),
          Solver.options(2000).withThreads(1 + (int) seed % 2));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "multistart",
        "ils",
        "vns",
        "annealing",
        "late-acceptance",
        "tabu",
        "weighting",
        "lns",
        "memetic"
      })
  void everyStrategyFindsItInEveryShape(String strategy) {
    for (RandomModels.Kind kind : RandomModels.Kind.values()) {
      Model model = RandomModels.of(kind, RandomModels.Way.RUNNING, itemsFor(kind), 16);
      assertReachesOptimum(
          model, Solver.options(50_000).withStrategy(strategy).withSetting("start", "random"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"better", "annealing", "late-acceptance", "record-to-record"})
  void everyAcceptanceRuleServesEveryStrategyThatTakesOne(String rule) {
    for (String strategy : List.of("ils", "vns", "lns")) {
      Model model = RandomModels.of(RandomModels.Kind.ORDER, RandomModels.Way.LINKS, 7, 32);
      assertReachesOptimum(
          model,
          Solver.options(20_000)
              .withStrategy(strategy)
              .withSetting("accept", rule)
              .withSetting("start", "random"));
    }
  }
}
