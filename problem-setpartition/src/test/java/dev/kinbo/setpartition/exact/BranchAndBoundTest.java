package dev.kinbo.setpartition.exact;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.exact.BranchAndBound.Style;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
  /** Searches in short bursts from arbitrary multipliers, and checks the bound after each. */
  private static void assertSolves(SetMatrix matrix, long seed) {
    long optimum = Examples.optimum(matrix);
    SplittableRandom random = new SplittableRandom(seed);
    double spread = seed % 3 * matrix.typicalCost();
    BranchAndBound tree =
        new BranchAndBound(
            matrix,
            row -> spread * random.nextDouble(-1, 1),
            seed % 2 == 0 ? Style.PROVE : Style.DIVE,
            random);
    long best = Examples.NO_SOLUTION;
    for (int burst = 0; burst < 100_000 && !tree.finished(); burst++) {
      Optional<int[]> found =
          tree.nextSolution(Examples.unlimited().allow(20 * matrix.entries() + 2000));
      if (found.isPresent()) {
        assertThat(matrix.isSatisfiedBy(found.get())).isTrue();
        assertThat(matrix.cost(found.get())).isLessThan(best);
        best = matrix.cost(found.get());
      }
      assertThat(tree.bound()).as("bound, seed %d", seed).isLessThanOrEqualTo(optimum);
    }
    assertThat(best).as("seed %d", seed).isEqualTo(optimum);
    assertThat(tree.bound()).as("proof, seed %d", seed).isEqualTo(optimum);
  }

  @Test
  void provesTheOptimumOrThatThereIsNone() {
    for (int seed = 0; seed < 1000; seed++) {
      assertSolves(Examples.any(seed).matrix(), seed);
    }
  }

  @Test
  void siftsFarMoreColumnsThanItsCoreHolds() {
    for (int seed = 0; seed < 12; seed++) {
      Sense sense = seed < 8 ? Sense.PARTITION : Sense.COVER;
      assertSolves(Examples.random(seed, 12, 500, 500, 1000, sense).matrix(), seed);
    }
  }

  @Test
  void findsNothingAtOrAboveItsCutoff() {
    SetMatrix matrix = Examples.random(1, 12, 80, 10, 30, Sense.PARTITION).matrix();
    BranchAndBound tree =
        new BranchAndBound(matrix, row -> 0, Style.PROVE, new SplittableRandom(1));
    tree.seekBelow(Examples.optimum(matrix));
    assertThat(tree.nextSolution(Examples.unlimited())).isEmpty();
    assertThat(tree.finished()).isTrue();
  }
}
