package dev.kinbo.testkit;

import static org.junit.jupiter.api.Assertions.fail;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Changes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Applies random moves, and looks at the anchors that their changes wake. Don't-look bits are
 * inexact by design, so a wake fails only if it names no anchor of the neighborhood, or if it is
 * plainly unrelated to the change: it mostly misses the very anchor that was moved, and does about
 * as well as chance at finding the anchors whose best move changed.
 */
record WakeCheck(String id, Explorer explorer, Search<?> search) {
  /** More tell a wrong wake from bad luck more surely, and a suspect's each cost two full scans. */
  private static final int MOVES = 24;

  /** More draws find a move where few are legal, and waste time where none is. */
  private static final int DRAWS_PER_MOVE = 50;

  /**
   * A suspect passes if woken anchors are unaffected at most this share as often as sleeping ones.
   * Chance gives 1. Higher passes more wrong wakes, and lower fails more that are only loose.
   */
  private static final double MOST_IDLE_RATIO = 0.5;

  static void exercise(List<String> underTest, Search<?> search) {
    List<String> ids = underTest.isEmpty() ? search.available(Neighborhood.class) : underTest;
    for (int index = 0; index < ids.size(); index++) {
      WakeCheck check = new WakeCheck(ids.get(index), search.neighborhoods().get(index), search);
      if (check.missesMovedAnchors() && check.isLikeChance() && !search.stopped()) {
        fail(check.complaint("wakes anchors that have nothing to do with what changed"));
      }
    }
  }

  private boolean missesMovedAnchors() {
    int judged = 0;
    int missed = 0;
    for (int move = 0; move < MOVES && draw(); move++) {
      int anchor = explorer.anchor();
      Optional<BitSet> woken = applyAndWake();
      if (woken.isPresent()) {
        judged++;
        missed += woken.get().get(anchor) ? 0 : 1;
      }
    }
    return judged >= MOVES / 2 && 2 * missed > judged;
  }

  private boolean isLikeChance() {
    Idleness awake = new Idleness();
    Idleness asleep = new Idleness();
    long[] before = bestDeltas();
    for (int move = 0; move < MOVES && draw(); move++) {
      Optional<BitSet> woken = applyAndWake();
      long[] after = bestDeltas();
      for (int anchor = 0; woken.isPresent() && anchor < after.length; anchor++) {
        (woken.get().get(anchor) ? awake : asleep).add(before[anchor] == after[anchor]);
      }
      before = after;
    }
    // Where a move affects every anchor, or none that sleeps, any choice of them is defensible.
    return asleep.share() > 0
        && asleep.share() < 1
        && awake.share() > MOST_IDLE_RATIO * asleep.share();
  }

  private long[] bestDeltas() {
    long[] deltas = new long[explorer.anchors()];
    Arrays.setAll(
        deltas,
        anchor -> explorer.findBest(anchor, Long.MAX_VALUE) ? explorer.delta() : Long.MAX_VALUE);
    return deltas;
  }

  private boolean draw() {
    for (int draw = 0; draw < DRAWS_PER_MOVE && explorer.anchors() > 0; draw++) {
      if (explorer.draw(Long.MAX_VALUE)) {
        return true;
      }
    }
    return false;
  }

  /** The anchors that the move found wakes, unless the state names no changed element. */
  private Optional<BitSet> applyAndWake() {
    Changes changes = search.state().changes();
    changes.drain(element -> {});
    explorer.apply();
    List<Integer> elements = new ArrayList<>();
    if (!changes.drain(elements::add) || elements.isEmpty()) {
      return Optional.empty();
    }
    BitSet woken = new BitSet();
    for (int element : elements) {
      explorer.wake(
          element,
          anchor -> {
            if (anchor < 0 || anchor >= explorer.anchors()) {
              fail(
                  complaint(
                      "wakes anchor %d for element %d, and has only %d anchors"
                          .formatted(anchor, element, explorer.anchors())));
            }
            woken.set(anchor);
          });
    }
    return Optional.of(woken);
  }

  private String complaint(String fault) {
    return "The neighborhood '%s' %s. Override Moves.wake to name the anchors near an element of the state's Changes."
        .formatted(id, fault);
  }

  /** How often the anchors of one sort kept their best delta through a move. */
  private static final class Idleness {
    private int seen;
    private int idle;

    void add(boolean unaffected) {
      seen++;
      idle += unaffected ? 1 : 0;
    }

    double share() {
      return seen == 0 ? 1 : (double) idle / seen;
    }
  }
}
