package dev.kinbo.engine.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Changes;
import dev.kinbo.api.state.State;
import dev.kinbo.engine.catalog.KeyValueSettings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

/** The order in which a descent looks and moves, on neighborhoods that follow a script. */
class DescentTest {
  private final Changes changes = new Changes(5);
  private final StringBuilder log = new StringBuilder();
  private final List<Integer> scanned = new ArrayList<>();

  /** Each anchor has one move, which can be made once and changes only that anchor. */
  private final class Scripted implements Explorer {
    private final String name;
    private final long[] deltas;
    private int anchor;

    Scripted(String name, long... deltas) {
      this.name = name;
      this.deltas = deltas;
    }

    @Override
    public int anchors() {
      return deltas.length;
    }

    @Override
    public boolean findFirst(int at, long cutoff) {
      anchor = at;
      scanned.add(at);
      log.append(name).append(at);
      return deltas[at] < cutoff;
    }

    @Override
    public boolean findBest(int at, long cutoff) {
      return findFirst(at, cutoff);
    }

    @Override
    public boolean findBest(int at, long cutoff, Filter filter) {
      return findFirst(at, cutoff);
    }

    @Override
    public void describe(long move, PlaceChanges placeChanges) {}

    @Override
    public boolean draw(long cutoff) {
      return false;
    }

    @Override
    public int anchor() {
      return anchor;
    }

    @Override
    public long delta() {
      return deltas[anchor];
    }

    @Override
    public void apply() {
      deltas[anchor] = 0;
      changes.add(anchor);
      log.append("! ");
    }

    @Override
    public void wake(int element, IntConsumer anchors) {
      anchors.accept(element);
    }
  }

  private String descend(Map<String, String> settings, Explorer... neighborhoods) {
    State<?> state = mock(State.class);
    when(state.changes()).thenReturn(changes);
    Search<?> search = mock(Search.class);
    doReturn(state).when(search).state();
    when(search.random()).thenReturn(new SplittableRandom(2));
    when(search.neighborhoods()).thenReturn(List.of(neighborhoods));
    when(search.settings()).thenReturn(KeyValueSettings.of(List.of(), settings));
    new Descent().bind(search).run();
    return log.toString();
  }

  @Test
  void aRingGoesOnAfterAMoveAndEndsAfterOneIdleLap() {
    descend(Map.of("dont-look", "false"), new Scripted("", 0, 0, -1, 0, 0));
    List<Integer> ring = scanned.subList(0, 5);
    assertThat(ring).containsExactlyInAnyOrder(0, 1, 2, 3, 4).isNotEqualTo(List.of(0, 1, 2, 3, 4));
    assertThat(scanned).hasSize(ring.indexOf(2) + 1 + 5);
    for (int step = 5; step < scanned.size(); step++) {
      assertThat(scanned.get(step)).isEqualTo(ring.get(step % 5));
    }
  }

  @Test
  void indexOrderStartsAgainAfterAMove() {
    assertThat(
            descend(
                Map.of("order", "index", "dont-look", "false"), new Scripted("", 0, -1, 0, -1, 0)))
        .isEqualTo("01! 0123! 01234");
  }

  @Test
  void anAnchorSleepsUntilItChanges() {
    assertThat(descend(Map.of("order", "sweep"), new Scripted("", 0, -1, 0, -1, 0)))
        .isEqualTo("01! 23! 413");
  }

  @Test
  void bestImprovementLooksAtEverythingFirst() {
    assertThat(
            descend(Map.of("order", "sweep", "improvement", "best"), new Scripted("", -1, 0, -5)))
        .isEqualTo("0122! 020! 0");
  }

  @Test
  void aLargeNeighborhoodWaitsUntilTheSmallOneIsExhausted() {
    assertThat(
            descend(Map.of("order", "sweep"), new Scripted("s", 0, -1), new Scripted("L", -1, 0)))
        .isEqualTo("s0s1! s1L0! s0L1L0");
  }
}
