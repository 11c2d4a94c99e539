package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.AdaptiveChoice;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Random steps through the neighborhoods that can lead uphill, more of them where more are taken.
 */
final class Walk {
  /** Draws after which a neighborhood is taken to offer nothing but improving moves. */
  private static final int PROBES = 64;

  /** The draws in one neighborhood's turn. More cost less to steer, and mix the moves less. */
  private static final int DRAWS_PER_TURN = 32;

  /** More judge a neighborhood more surely, and notice a change later. */
  private static final int TURNS_REMEMBERED = 500;

  /**
   * The draws for each anchor in a period of the penalty control. More keeps the weights steadier.
   */
  private static final long SWEEPS_PER_PERIOD = 4;

  /** The share of periods that should meet a feasible solution. Less lets violations spread. */
  private static final double FEASIBLE_SHARE = 0.7;

  /** How much faster the weights change once the walk stands still, to set it going again. */
  private static final int HASTE = 160;

  private final Search<?> search;
  private final AdaptiveChoice choice;
  private final PenaltyControl penalties;
  private final int size;
  private long drawsStandingStill;
  private int current;
  private int drawsLeft = DRAWS_PER_TURN;
  private long turnBeganAt;
  private double turnGain;
  private final List<Explorer> explorers;

  /**
   * Walks the chosen neighborhoods. A recipe may have chosen only ones made for descending; then,
   * unless the user chose them, the first other one that climbs takes their place.
   */
  Walk(Search<?> search) {
    this.search = search;
    List<Explorer> climbing = climbing(search).toList();
    if (climbing.isEmpty()) {
      climbing = climbing(search.withNeighborhoods()).limit(1).toList();
    }
    explorers = climbing.isEmpty() ? search.neighborhoods() : climbing;
    size = Math.max(1, explorers.stream().mapToInt(Explorer::anchors).max().orElse(1));
    choice = new AdaptiveChoice(explorers.size(), TURNS_REMEMBERED);
    penalties = new PenaltyControl(search, SWEEPS_PER_PERIOD * size(), FEASIBLE_SHARE);
    turnBeganAt = search.work();
  }

  private static Stream<Explorer> climbing(Search<?> search) {
    return search.neighborhoods().stream().filter(each -> climbs(each, search));
  }

  private static boolean climbs(Explorer explorer, Search<?> search) {
    for (int probe = 0; probe < PROBES && !search.stopped(); probe++) {
      if (explorer.draw(Long.MAX_VALUE) && explorer.delta() >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Tells the control of the weights of a draw, and says whether they have changed. */
  boolean steerPenalties() {
    return penalties.step(++drawsStandingStill > size ? HASTE : 1);
  }

  List<Explorer> explorers() {
    return explorers;
  }

  /** The anchors of the neighborhood that has most, as a measure of the instance's size. */
  int size() {
    return size;
  }

  /** Draws a move, and applies it if its delta is below the cutoff. */
  boolean step(long cutoff) {
    Explorer explorer = pick(cutoff);
    if (explorer != null) {
      apply(explorer);
    }
    return explorer != null;
  }

  /** Draws a move, applies it unless it leads uphill, and returns its delta, or 0 if none. */
  long sample() {
    Explorer explorer = pick(Long.MAX_VALUE);
    if (explorer == null) {
      return 0;
    }
    long delta = explorer.delta();
    if (delta <= 0) {
      apply(explorer);
    }
    return delta;
  }

  /** Rises count as much as falls, since a walk needs both. */
  private void apply(Explorer explorer) {
    turnGain += Math.abs((double) explorer.delta());
    drawsStandingStill = explorer.delta() == 0 ? drawsStandingStill : 0;
    explorer.apply();
  }

  private @Nullable Explorer pick(long cutoff) {
    if (explorers.isEmpty()) {
      return null;
    }
    if (drawsLeft-- == 0) {
      choice.record(current, turnGain, DRAWS_PER_TURN + search.work() - turnBeganAt);
      current = choice.next();
      drawsLeft = DRAWS_PER_TURN - 1;
      turnBeganAt = search.work();
      turnGain = 0;
    }
    Explorer explorer = explorers.get(current);
    return explorer.draw(cutoff) ? explorer : null;
  }
}
