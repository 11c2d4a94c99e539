package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Penalized;

/**
 * Holds a walk near the border of feasibility (strategic oscillation: Glover, 1977). With fixed
 * penalties it would either settle among infeasible solutions, or be unable to cross them.
 */
final class PenaltyControl {
  private static final double RAISE = 0.1;
  private static final double LOWER = 0.1;

  private final Search<?> search;
  private final long period;
  private long steps;
  private long feasibleMet;

  /** Adapts the weights once in so many steps, if the state has any. */
  PenaltyControl(Search<?> search, long period) {
    this.search = search;
    this.period = period;
    feasibleMet = search.feasibleMet();
  }

  /** Counts a step, and returns by how much new weights changed the cost. */
  long step() {
    if (++steps < period || !(search.state() instanceof Penalized state)) {
      return 0;
    }
    long before = search.state().cost();
    if (search.feasibleMet() > feasibleMet) {
      Weighting.lowerAll(state, LOWER);
    } else {
      Weighting.raiseViolated(state, RAISE);
    }
    steps = 0;
    feasibleMet = search.feasibleMet();
    return search.state().cost() - before;
  }
}
