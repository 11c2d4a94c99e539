package dev.kinbo.setpartition.search;

import static dev.kinbo.setpartition.Examples.iterations;
import static dev.kinbo.setpartition.Examples.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetInstance;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetStrategiesTest {
  @Test
  void theDefaultRecipeProvesEverySmallInstance() {
    for (int seed = 0; seed < 200; seed++) {
      SetInstance instance = Examples.any(seed);
      long optimum = Examples.optimum(instance.matrix());
      Result<Selection> result =
          solve(instance, iterations(100).withSetting("presolve", seed % 4 > 0));
      if (optimum == Examples.NO_SOLUTION) {
        assertThat(result.stop()).as("seed %d", seed).isEqualTo(Stop.INFEASIBLE);
        assertThat(result.feasible()).isFalse();
      } else {
        assertThat(result.stop()).as("seed %d", seed).isEqualTo(Stop.OPTIMAL);
        assertThat(result.verdict().objective()).as("seed %d", seed).isEqualTo(optimum);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"row-weighting", "lns", "weighting", "ils", "patches", "try-proof", "partition"})
  void noStrategyStumblesOnOddInstances(String strategy) {
    for (int seed = 0; seed < 40; seed++) {
      SetInstance instance = Examples.any(seed);
      Options options =
          iterations(2)
              .withStrategy(strategy)
              .withSetting("start", "random")
              .withSetting("presolve", false);
      Result<Selection> result = solve(instance, options);
      assertThat(result.stop()).as("seed %d", seed).isNotEqualTo(Stop.FAULT);
      if (result.feasible()) {
        assertThat(result.verdict().objective())
            .isGreaterThanOrEqualTo(Examples.optimum(instance.matrix()));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "PARTITION, row-weighting, all, 20",
    "COVER, row-weighting, all, 20",
    "PACK, row-weighting, all, 20",
    "PARTITION, weighting, all, 3000",
    "COVER, weighting, all, 3000",
    "PARTITION, patches, all, 5",
    "PACK, patches, all, 5",
    "PARTITION, enumeration, all, 5",
    "PARTITION, try-proof, all, 50",
    "PARTITION, lns, exact, 200",
    "COVER, lns, dive, 200",
    "PACK, lns, 'dive,elite', 200"
  })
  void eachDesignAloneReachesTheOptimumFromARandomStart(
      Sense sense, String strategy, String repairs, int count) {
    long sign = sense == Sense.PACK ? -1 : 1;
    SetInstance instance =
        IntStream.range(0, 50)
            .mapToObj(seed -> Examples.random(seed, 14, 90, sign * 75 - 25, sign * 75 + 25, sense))
            .filter(SetStrategiesTest::defeatsTheGreedyStart)
            .findFirst()
            .orElseThrow();
    BigDecimal optimum = BigDecimal.valueOf(Examples.optimum(instance.matrix()));
    Options options =
        iterations(count)
            .withStrategy(strategy)
            .withSetting("repairs", repairs)
            .withTarget(optimum);

    Result<Selection> result = solve(instance, options.withSetting("start", "random"));
    assertThat(result.feasible()).isTrue();
    assertThat(result.objective()).isEqualByComparingTo(optimum);
  }

  private static boolean defeatsTheGreedyStart(SetInstance instance) {
    Result<Selection> start =
        solve(instance, iterations(1).withStrategy("descent").withNeighborhoods("drop"));
    return !start.feasible() || start.verdict().objective() > Examples.optimum(instance.matrix());
  }

  @Test
  void bothLevelsOfMemoryTakeTheSamePath() {
    SetInstance instance = Examples.random(2, 40, 300, 50, 100, Sense.PARTITION);
    Options options = iterations(100).withStrategy("weighting").withNeighborhoods("1-flip");
    Result<Selection> counts = solve(instance, options.withSetting("memory", "counts"));
    Result<Selection> deltas = solve(instance, options.withSetting("memory", "deltas"));
    assertThat(deltas.operators()).isNotEmpty().isEqualTo(counts.operators());
    assertThat(deltas.solution()).isEqualTo(counts.solution());
  }

  @Test
  void aCoverHoldsNoSpareColumnEvenIfItIsFree() {
    SetInstance instance = Examples.random(3, 60, 200, 0, 2, Sense.COVER);
    Options options = iterations(1).withStrategy("descent").withNeighborhoods("add");
    int[] columns = solve(instance, options.withSetting("start", "random")).solution().columns();
    assertThat(instance.matrix().isSatisfiedBy(columns)).isTrue();
    for (int column : columns) {
      int[] others = Arrays.stream(columns).filter(other -> other != column).toArray();
      assertThat(instance.matrix().isSatisfiedBy(others)).isFalse();
    }
  }

  @Test
  void twoThreadsRepeatByTheirSeed() {
    SetInstance instance = Examples.random(4, 150, 1500, 90, 100, Sense.PARTITION);
    Options options = iterations(30).withThreads(2).withSetting("repair-work", 2);
    Result<Selection> first = solve(instance, options);
    Result<Selection> second = solve(instance, options);
    assertThat(first.stop()).isEqualTo(Stop.ITERATIONS);
    assertThat(second.solution()).isEqualTo(first.solution());
    assertThat(second.bound()).isEqualTo(first.bound());
  }

  @Test
  void refusesAMalformedListOfDesigns() {
    SetInstance instance = Examples.random(4, 30, 100, 90, 100, Sense.PARTITION);
    assertThatThrownBy(() -> solve(instance, iterations(1).withSetting("designs", "lns:0")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("lns:0");
  }
}
