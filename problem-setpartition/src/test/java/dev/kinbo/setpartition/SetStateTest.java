package dev.kinbo.setpartition;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.setpartition.util.Memory;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SetStateTest {
  private static SetMatrix triangle(Sense sense) {
    return new SetMatrix(
        new Sense[] {sense, sense, sense},
        new long[] {3, 5, 4},
        new int[][] {{0, 1}, {1, 2}, {0, 2}});
  }

  @Test
  void evaluatesCostPlusWeightedViolation() {
    SetState state = Examples.state(triangle(Sense.PARTITION), Memory.COUNTS);
    state.setWeight(0, 100);
    state.setWeight(1, 20);
    state.setWeight(2, 7);
    assertThat(state.cost()).isEqualTo(127);
    state.flip(0);
    assertThat(state.cost()).isEqualTo(3 + 7);
    state.flip(1);
    assertThat(state.cost()).isEqualTo(8 + 20);
    assertThat(state.objective()).isEqualTo(8);
    assertThat(state.violation()).isEqualTo(1);
  }

  @Test
  void bothLevelsOfMemoryAgreeWithEachOtherAndWithRecomputation() {
    for (int seed = 0; seed < 60; seed++) {
      SetMatrix matrix = Examples.any(seed).matrix();
      SetState counts = Examples.state(matrix, Memory.COUNTS);
      SetState deltas = Examples.state(matrix, Memory.DELTAS);
      SplittableRandom random = new SplittableRandom(seed);
      for (int step = 0; step < 60; step++) {
        int row = random.nextInt(matrix.rows());
        long weight = random.nextLong(1, step % 2 == 0 ? 50 : counts.maxWeight());
        counts.setWeight(row, weight);
        deltas.setWeight(row, weight);
        for (int column = 0; column < matrix.columns(); column++) {
          assertThat(deltas.flipDelta(column)).isEqualTo(counts.flipDelta(column));
        }
        int column = random.nextInt(matrix.columns());
        long expected = deltas.cost() + deltas.flipDelta(column);
        counts.flip(column);
        deltas.flip(column);
        assertThat(List.of(counts.cost(), deltas.cost(), deltas.recomputeCost()))
            .containsOnly(expected);
      }
    }
  }

  @Test
  void nestedMarksRollBack() {
    SetState state = Examples.state(triangle(Sense.PARTITION), Memory.DELTAS);
    state.flip(0);
    long cost = state.cost();
    long delta = state.flipDelta(2);
    state.mark();
    state.flip(1);
    state.mark();
    state.moveTo(new int[] {2});
    state.commit();
    state.rollback();
    assertThat(state.solution()).isEqualTo(new Selection(0));
    assertThat(state.cost()).isEqualTo(cost);
    assertThat(state.flipDelta(2)).isEqualTo(delta);
  }

  @Test
  void reportsTheRowsWhoseCountOrWeightChanged() {
    SetState state = Examples.state(triangle(Sense.PARTITION), Memory.DELTAS);
    state.changes().clear();
    List<Integer> rows = new ArrayList<>();
    state.flip(1);
    state.changes().drain(rows::add);
    assertThat(rows).containsExactly(1, 2);
    state.setWeight(0, 9);
    state.changes().drain(rows::add);
    assertThat(rows).containsExactly(1, 2, 0);
  }

  @Test
  void aCoverLeavesOutItsDearestSpareColumn() {
    SetState state = Examples.state(triangle(Sense.COVER), Memory.DELTAS);
    state.moveTo(new int[] {0, 1, 2});
    assertThat(state.solution()).isEqualTo(new Selection(0, 2));
    assertThat(state.objective()).isEqualTo(7);
  }
}
