package dev.kinbo.setpartition.relax;

import static dev.kinbo.setpartition.Sense.COVER;
import static dev.kinbo.setpartition.Sense.PARTITION;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class PresolveTest {
  private static PresolvedMatrix reduce(Sense sense, int rows, long[] costs, int[]... columns) {
    Sense[] senses = new Sense[rows];
    Arrays.fill(senses, sense);
    return new Presolve(new SetMatrix(senses, costs, columns))
        .reduce(Examples.unlimited())
        .orElseThrow();
  }

  @Test
  void keepsTheOptimumOfEveryKindOfInstance() {
    for (int seed = 0; seed < 2000; seed++) {
      SetMatrix matrix = Examples.any(seed).matrix();
      Optional<PresolvedMatrix> reduction = new Presolve(matrix).reduce(Examples.unlimited());
      long rest = reduction.map(r -> Examples.optimum(r.matrix())).orElse(Examples.NO_SOLUTION);
      assertThat(rest == Examples.NO_SOLUTION ? rest : rest + reduction.orElseThrow().forcedCost())
          .as("seed %d", seed)
          .isEqualTo(Examples.optimum(matrix));
    }
  }

  @Test
  void theCheapestDuplicateStandsInForTheOthers() {
    PresolvedMatrix reduction =
        reduce(PARTITION, 2, new long[] {9, 4, 3, 3}, new int[][] {{0, 1}, {0, 1}, {0}, {1}});
    assertThat(reduction.matrix().columns()).isEqualTo(3);
    assertThat(reduction.expand(reduction.reduce(new int[] {0}))).containsExactly(1);
  }

  @Test
  void oneForcedColumnForcesAnother() {
    PresolvedMatrix reduction =
        reduce(PARTITION, 3, new long[] {5, 1, 7}, new int[][] {{0, 1}, {1, 2}, {2}});
    assertThat(reduction.matrix().rows()).isZero();
    assertThat(reduction.forcedCost()).isEqualTo(12);
    assertThat(reduction.expand(new int[0])).containsExactlyInAnyOrder(0, 2);
  }

  @Test
  void aDominatedRowGoesAndInAPartitionSoDoItsOtherColumns() {
    int[][] columns = {{0, 1}, {0, 1, 2}, {1, 3}, {2}, {2, 3}, {3}};
    long[] costs = {1, 2, 3, 4, 5, 6};
    PresolvedMatrix partition = reduce(PARTITION, 4, costs, columns);
    assertThat(partition.matrix().rows()).isEqualTo(3);
    assertThat(partition.reduce(new int[] {2})).isEmpty();
    PresolvedMatrix cover = reduce(COVER, 4, costs, columns);
    assertThat(cover.matrix().rows()).isEqualTo(3);
    assertThat(cover.reduce(new int[] {2})).hasSize(1);
  }
}
