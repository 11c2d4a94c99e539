package dev.kinbo.setpartition.relax;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import org.junit.jupiter.api.Test;

class VolumeAlgorithmTest {
  @Test
  void neverBoundsAboveTheOptimum() {
    for (int seed = 0; seed < 400; seed++) {
      SetMatrix matrix = Examples.any(seed).matrix();
      assertThat(VolumeAlgorithm.solve(matrix, Examples.unlimited()).bound())
          .as("seed %d", seed)
          .isLessThanOrEqualTo(Examples.optimum(matrix));
    }
  }

  @Test
  void approachesTheRelaxationOfAnOddCycle() {
    Sense[] senses = {Sense.COVER, Sense.COVER, Sense.COVER};
    SetMatrix cycle =
        new SetMatrix(senses, new long[] {100, 140, 160}, new int[][] {{0, 1}, {1, 2}, {0, 2}});
    Lagrangian prices = VolumeAlgorithm.solve(cycle, Examples.unlimited());
    assertThat(prices.value()).isBetween(199.0, 200.0);
    assertThat(prices.usage(1)).isBetween(0.4, 0.6);
    assertThat(prices.bound()).isEqualTo(200);
  }
}
