package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.Arrays;

/**
 * Late acceptance hill climbing (Burke and Bykov, 2017): accept a random move if it is no worse
 * than the current cost, or better than the cost some steps ago. Each draw is an iteration.
 */
public final class LateAcceptance extends Strategy {
  private static final int LONGEST_HISTORY = 1 << 20;
  private static final Parameter<Integer> HISTORY =
      Parameter.integer(
          "history",
          0,
          0,
          LONGEST_HISTORY,
          "How many steps back it looks; if 0, fitted to the budget");

  /**
   * About how many times each anchor is drawn, for each step of history, before a round settles.
   */
  private static final double SWEEPS_PER_STEP = 30;

  /** A round has settled once its cost has stood still for this many sweeps of the anchors. */
  private static final int IDLE_SWEEPS = 100;

  /** A round may climb by so much, in units of the temperature that gives this acceptance. */
  private static final double SLACK_PER_ANCHOR = 0.1;

  private static final double ACCEPTANCE = 0.05;

  public LateAcceptance() {
    super(
        "late-acceptance",
        "Accepts a move that beats the cost of some steps ago",
        State.class,
        HISTORY);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return () -> {
      Walk walk = new Walk(search);
      MoveSample sample = MoveSample.take(search, walk);
      double sweeps = sample.drawsInBudget() / walk.size();
      int given = search.settings().get(HISTORY);
      int fitted = (int) Math.min(LONGEST_HISTORY, 1 + sweeps / SWEEPS_PER_STEP);
      long[] history = new long[given > 0 ? given : fitted];
      // A history of the current cost alone would never let the search out of a local optimum.
      double slack = Math.max(2, sample.temperature(ACCEPTANCE) * walk.size() * SLACK_PER_ANCHOR);
      do {
        Arrays.fill(history, (long) (search.state().cost() + slack));
      } while (settle(search, walk, history));
    };
  }

  /** Runs one round, and returns false if the budget ended first. */
  private static boolean settle(Search<?> search, Walk walk, long[] history) {
    State<?> state = search.state();
    long patience = (long) IDLE_SWEEPS * walk.size();

    long cost = state.cost();
    long drift = 0; // What new weights have added to the cost, which the history does not count.
    int slot = 0;
    for (long idle = 0; idle < patience; idle++) {
      if (!search.next()) {
        return false;
      }
      boolean moved = search.loadGuestSolution() || walk.step(Math.max(1, history[slot] - cost));
      if (moved && state.cost() - drift != cost) {
        cost = state.cost() - drift;
        idle = 0;
      }
      history[slot] = Math.min(history[slot], cost);
      if (walk.steerPenalties()) {
        drift = state.cost() - cost;
      }
      slot = slot + 1 < history.length ? slot + 1 : 0;
    }
    return true;
  }
}
