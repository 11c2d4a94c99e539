package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;

/**
 * Adaptive penalty weights (Umetani and Yagiura, 2013): descend, then raise the weights of violated
 * constraints if the descent met nothing feasible, or else lower them all.
 */
public final class Weighting extends Strategy {
  public Weighting() {
    super("weighting", "Descends, and adapts the weights of the constraints", Penalized.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Penalized state = search.state(Penalized.class);
    Runnable descent = search.bind(Strategy.class, "descent");
    return () -> {
      while (search.next()) {
        long metBefore = search.feasibleMet();
        descent.run();
        search.keep();
        boolean metFeasible = search.feasibleMet() > metBefore;
        for (int constraint = 0; constraint < state.constraints(); constraint++) {
          long weight = state.weight(constraint);
          long step = Math.max(1, weight / 10);
          long adapted = metFeasible ? weight - step : weight + step * state.violation(constraint);
          state.setWeight(constraint, Math.max(1, Math.min(state.maxWeight(), adapted)));
        }
      }
    };
  }
}
