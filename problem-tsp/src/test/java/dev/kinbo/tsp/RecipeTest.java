package dev.kinbo.tsp;

import static dev.kinbo.tsp.Fixtures.KINBO;
import static dev.kinbo.tsp.Fixtures.iterations;
import static dev.kinbo.tsp.Fixtures.length;
import static dev.kinbo.tsp.Fixtures.points;
import static dev.kinbo.tsp.Fixtures.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.Fixtures.Shape;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Starts, kicks, crossovers and partitioning, each through the strategy that uses it. */
class RecipeTest {
  private static final Options DESCENT =
      iterations(1).withStrategy("descent").withNeighborhoods("2-opt");

  @ParameterizedTest
  @EnumSource
  void everyStartKeepsTheRules(Shape shape) {
    for (String start : new String[] {"random", "nearest-neighbor", "greedy", "random-greedy"}) {
      // A start that broke a rule would be ignored, unless it is verified.
      solve(shape.make(30, 1), DESCENT.withSetting("start", start).withVerify(true));
    }
  }

  @ParameterizedTest
  @EnumSource
  void kicksImproveOnALocalOptimum(Shape shape) {
    TspInstance instance = shape.make(150, 2);
    Options options = DESCENT.withNeighborhoods("3-opt");
    assertThat(length(instance, options.withStrategy("ils").withIterations(300)))
        .isLessThan(length(instance, options));
  }

  @ParameterizedTest
  @EnumSource
  void breedingImprovesOnItsFounders(Shape shape) {
    TspInstance instance = shape.make(200, 3);
    Options options =
        DESCENT
            .withStrategy("memetic")
            .withNeighborhoods("3-opt")
            .withSetting("population", 12)
            .withSetting("founding", 1);
    long founders = length(instance, options.withIterations(12));
    assertThat(length(instance, options.withIterations(100))).isLessThan(founders);
  }

  @ParameterizedTest
  @EnumSource
  void threadsImproveSeparatePartsOfOneTour(Shape shape) {
    TspInstance instance = shape.make(400, 5);
    Options options = DESCENT.withNeighborhoods("or-opt").withThreads(2);
    Options inParts =
        options
            .withStrategy("partition")
            .withIterations(19) // Too few for the whole tour to get any of them.
            .withSetting("part-size", 100)
            .withSetting("rounds", 2);
    long alone = length(instance, options);
    assertThat(length(instance, inParts)).isLessThanOrEqualTo(alone);
    assertThat(length(instance, inParts.withIterations(600))).isLessThan(alone);
  }

  @ParameterizedTest
  @ValueSource(strings = {"nearest", "quadrant", "alpha"})
  void everyKindOfCandidatesServesLinKernighan(String kind) {
    TspInstance instance = points(300, 6);
    assertThat(length(instance, DESCENT.withNeighborhoods("lk").withSetting("candidates", kind)))
        .isLessThan(length(instance, DESCENT));
  }

  @ParameterizedTest
  @ValueSource(strings = {"memetic", "partition", "ils", "multistart"})
  void runsRepeatOnSeveralThreads(String strategy) {
    TspInstance instance = points(350, 7);
    Options options =
        iterations(strategy.equals("multistart") ? 3 : 40)
            .withThreads(3)
            .withStrategy(strategy)
            .withNeighborhoods("2-opt", "or-opt")
            .withSetting("rounds", 3)
            .withSetting("exchanges", strategy.equals("ils") ? 4 : 0);
    Route first = solve(instance, options).solution();
    assertThat(solve(instance, options).solution()).isEqualTo(first);
    assertThat(solve(instance, options.withSeed(2)).solution()).isNotEqualTo(first);
  }

  @Test
  void aLargeTourIsSearchedInBlocks() {
    TspInstance instance = points(4100, 8);
    Options options = DESCENT.withNeighborhoods("or-opt", "3-opt");
    assertThat(length(instance, options.withStrategy("ils").withIterations(200)))
        .isLessThan(length(instance, options));
  }

  @Test
  void anInitialTourIsNeverLost() {
    TspInstance instance = points(200, 9);
    Result<Route> good = solve(instance, iterations(300));
    Options options = iterations(1).withStrategy("multistart").withNeighborhoods("swap");
    Task<TspInstance, Route> task = KINBO.task(new TspProblem(), instance, options);
    assertThat(KINBO.solve(task, options).from(good.solution()).run().objective())
        .isLessThanOrEqualTo(good.objective());
  }

  @Test
  void noTimeAtAllStillGivesATour() {
    assertThat(
            solve(points(3000, 10), Options.defaults().withTime(Duration.ZERO)).solution().size())
        .isEqualTo(3000);
  }
}
