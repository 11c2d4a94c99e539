package dev.kinbo.setpartition;

import static dev.kinbo.setpartition.Examples.iterations;
import static dev.kinbo.setpartition.Examples.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import java.math.BigDecimal;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The strategies that work on a few rows at a time. */
class LargeMatrixTest {
  /** Each row may stand alone at a price, or with two of those that follow it within a reach. */
  private static SetInstance banded(int rows, int reach) {
    SplittableRandom random = new SplittableRandom(1);
    SetBuilder builder = new SetBuilder();
    IntStream.range(0, rows).forEach(row -> builder.addRow(Sense.PARTITION));
    for (int row = 0; row < rows; row++) {
      builder.addColumn(BigDecimal.valueOf(100), new int[] {row});
      for (int column = 0; column < 4; column++) {
        int second = (row + 1 + random.nextInt(reach)) % rows;
        int third = (second + 1 + random.nextInt(reach)) % rows;
        builder.addColumn(
            BigDecimal.valueOf(random.nextInt(80, 120)), new int[] {row, second, third});
      }
    }
    return builder.build(warning -> {});
  }

  private static long cost(SetInstance instance, Options options) {
    Result<Selection> result = solve(instance, options);
    assertThat(result.fault()).isEmpty();
    assertThat(result.feasible()).isTrue();
    return result.verdict().objective();
  }

  @Test
  void theDefaultGoesOnImprovingALargeMatrixAndRepeats() {
    SetInstance instance = banded(3000, 8);
    long start = cost(instance, iterations(0));
    long soon = cost(instance, iterations(30).withThreads(2));
    long later = cost(instance, iterations(72).withThreads(2));
    assertThat(soon).isLessThan(start).isEqualTo(cost(instance, iterations(30).withThreads(2)));
    assertThat(later).isLessThan(soon);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 300})
  void aMatrixIsImprovedWhetherOrNotItHasRegions(int reach) {
    SetInstance instance = banded(600, reach);
    Options options =
        iterations(30)
            .withStrategy("partition")
            .withSetting("region-rows", 100)
            .withSetting("local", "row-weighting");
    assertThat(cost(instance, options)).isLessThan(cost(instance, iterations(0)));
  }

  @Test
  void patchesComeCloseToTheBoundOfANarrowBand() {
    Result<Selection> result = solve(banded(600, 3), iterations(10).withStrategy("patches"));
    assertThat(result.objective().doubleValue())
        .isLessThan(1.05 * result.bound().orElseThrow().doubleValue());
  }
}
