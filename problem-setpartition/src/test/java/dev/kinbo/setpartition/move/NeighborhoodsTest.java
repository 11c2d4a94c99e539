package dev.kinbo.setpartition.move;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.api.Settings;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.util.Memory;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class NeighborhoodsTest {
  private static final class Offers implements MoveSink {
    final Map<Long, Long> deltas = new HashMap<>();
    final Map<Long, Long> feasible = new HashMap<>();

    Offers(Moves moves, int anchor) {
      moves.scan(anchor, this);
    }

    @Override
    public long cutoff() {
      return Long.MAX_VALUE;
    }

    @Override
    public boolean offer(long move, long delta) {
      deltas.put(move, delta);
      return false;
    }

    @Override
    public void noteFeasible(long move, long objective) {
      feasible.put(move, objective);
    }
  }

  static Stream<Neighborhood> all() {
    return Stream.of(
        new SingleFlip.One(),
        new SingleFlip.Add(),
        new SingleFlip.Drop(),
        new AddEject(),
        new TwoFlip(),
        new FourFlip());
  }

  private static Moves bind(Neighborhood neighborhood, SetState state) {
    Search<?> search = mock(Search.class);
    when(search.state(SetState.class)).thenReturn(state);
    when(search.settings()).thenReturn(Settings.DEFAULTS);
    return neighborhood.bind(search);
  }

  private static SetState partition(long[] costs, int[][] columns, int... chosen) {
    Sense[] senses = {Sense.PARTITION, Sense.PARTITION, Sense.PARTITION, Sense.PARTITION};
    SetState state = Examples.state(new SetMatrix(senses, costs, columns), Memory.DELTAS);
    state.moveTo(chosen);
    return state;
  }

  @ParameterizedTest
  @MethodSource("all")
  void deltasAreExactAndEveryWayIntoFeasibilityIsNoted(Neighborhood neighborhood) {
    int noted = 0;
    for (int seed = 0; seed < 150; seed++) {
      SetState state = Examples.state(Examples.any(seed).matrix(), Memory.DELTAS);
      Moves moves = bind(neighborhood, state);
      state.moveTo(new SplittableRandom(seed).ints(1 + seed % 5, 0, moves.anchors()).toArray());
      long cost = state.cost();
      boolean wasFeasible = state.violation() == 0;
      for (int anchor = 0; anchor < moves.anchors(); anchor++) {
        Offers offers = new Offers(moves, anchor);
        noted += offers.feasible.size();
        for (long move : offers.deltas.keySet()) {
          state.mark();
          moves.apply(anchor, move);
          long delta = state.recomputeCost() - cost;
          boolean worthNoting = state.violation() == 0 && (!wasFeasible || delta < 0);
          assertThat(offers.deltas.get(move)).isEqualTo(delta);
          assertThat(offers.feasible.get(move)).isEqualTo(worthNoting ? state.objective() : null);
          state.rollback();
        }
      }
    }
    assertThat(noted).isPositive();
  }

  @Test
  void addAndDropAreTheHalvesOfOneFlip() {
    SetState state = partition(new long[] {1, 1}, new int[][] {{0, 1}, {2, 3}}, 0);
    Moves add = bind(new SingleFlip.Add(), state);
    Moves drop = bind(new SingleFlip.Drop(), state);
    assertThat(new Offers(add, 0).deltas).isEmpty();
    assertThat(new Offers(add, 1).deltas).hasSize(1);
    assertThat(new Offers(drop, 0).deltas).hasSize(1);
    assertThat(new Offers(drop, 1).deltas).isEmpty();
  }

  @Test
  void aChangedRowWakesJustItsColumns() {
    SetState state = partition(new long[] {1, 1, 1}, new int[][] {{0, 1}, {2, 3}, {1, 2}});
    List<Integer> woken = new ArrayList<>();
    bind(new SingleFlip.Add(), state).wake(1, woken::add);
    assertThat(woken).containsExactly(0, 2);
  }

  @Test
  void addEjectDropsEveryClashingColumn() {
    SetState state =
        partition(new long[] {1, 1, 1, 1}, new int[][] {{0}, {1, 2}, {3}, {0, 1}}, 0, 1, 2);
    bind(new AddEject(), state).apply(3, 0);
    assertThat(state.chosenColumns()).containsExactlyInAnyOrder(2, 3);
  }

  @Test
  void fourFlipRegroupsTwoColumnsWhereTwoFlipCannot() {
    SetState state =
        partition(new long[] {9, 9, 8, 8}, new int[][] {{0, 1}, {2, 3}, {0, 2}, {1, 3}}, 0, 1);
    assertThat(new Offers(bind(new TwoFlip(), state), 0).deltas.values()).allMatch(d -> d > 0);
    assertThat(new Offers(bind(new FourFlip(), state), 0).deltas).containsValue(-2L);
  }
}
