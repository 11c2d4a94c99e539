package dev.kinbo.setpartition.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.VolumeAlgorithm;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class EnumerationTest {
  /** Interrupts the search every few nodes, and returns the cost of its last solution. */
  private static long exhaust(Enumeration search, SetMatrix matrix) {
    long best = Examples.NO_SOLUTION;
    while (!search.finished()) {
      Optional<int[]> found = search.nextSolution(Examples.unlimited().allow(200));
      if (found.isPresent()) {
        assertThat(matrix.isSatisfiedBy(found.get())).isTrue();
        assertThat(matrix.cost(found.get())).isLessThan(best);
        best = matrix.cost(found.get());
      }
    }
    return best;
  }

  @Test
  void provesTheOptimumOrThatThereIsNoneUnderAnyMultipliers() {
    int feasible = 0;
    for (int seed = 0; seed < 300; seed++) {
      SetMatrix matrix = Examples.any(seed).matrix().withSense(Sense.PARTITION);
      SplittableRandom random = new SplittableRandom(seed);
      Enumeration search =
          new Enumeration(matrix, row -> random.nextDouble(-1, 1) * matrix.typicalCost());
      long optimum = Examples.optimum(matrix);
      assertThat(search.bound()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(exhaust(search, matrix)).as("seed %d", seed).isEqualTo(optimum);
      assertThat(search.bound()).isEqualTo(optimum);
      feasible += optimum == Examples.NO_SOLUTION ? 0 : 1;
    }
    assertThat(feasible).isBetween(50, 290);
  }

  @Test
  void losesNothingWhenNodesCopyTheirColumns() {
    for (int seed = 0; seed < 10; seed++) {
      SetMatrix matrix = Examples.random(seed, 13, 1500, 50, 100, Sense.PARTITION).matrix();
      long optimum = Examples.optimum(matrix);
      Enumeration search =
          new Enumeration(matrix, VolumeAlgorithm.solve(matrix, Examples.unlimited())::multiplier);
      search.seekBelow(optimum + 1);
      assertThat(exhaust(search, matrix)).isEqualTo(optimum);
    }
  }
}
