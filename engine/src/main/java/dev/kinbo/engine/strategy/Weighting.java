package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;

/**
 * Adaptive penalty weights (Umetani and Yagiura, 2013): descend, then raise the weights of violated
 * constraints if the descent met nothing feasible, or else lower them all. Both steps are relative,
 * so the weights find the scale of any problem's costs.
 */
public final class Weighting extends Strategy {
  private static final Parameter<Double> RAISE =
      Parameter.real(
          "raise",
          0.2,
          0.001,
          10,
          "The share by which the most violated constraint's weight rises");
  private static final Parameter<Double> LOWER =
      Parameter.real(
          "lower",
          0.1,
          0.001,
          0.99,
          "The share by which all weights fall after a feasible descent");

  private static final Parameter<Integer> REPEATS =
      Parameter.integer(
          "kick-after",
          0,
          0,
          Integer.MAX_VALUE,
          "Kick after so many feasible descents that beat none before them; 0 is never");

  public Weighting() {
    super(
        "weighting",
        "Descends, and adapts the weights of the constraints",
        Penalized.class,
        RAISE,
        LOWER,
        REPEATS);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Penalized state = search.state(Penalized.class);
    Runnable descent = search.bind(Strategy.class, "descent");
    double raise = search.settings().get(RAISE);
    double lower = search.settings().get(LOWER);
    int patience = search.settings().get(REPEATS);
    Runnable kick = patience > 0 ? search.bind(Perturbation.class, "") : () -> {};
    return () -> {
      int inVain = 0;
      while (search.next()) {
        search.loadGuestSolution();
        long bestBefore = search.bestObjective();
        long metBefore = search.feasibleMet();
        descent.run();
        search.keep();
        if (search.feasibleMet() > metBefore) {
          lowerAll(state, lower);
          inVain = search.bestObjective() < bestBefore ? 0 : inVain + 1;
          if (inVain == patience) {
            // Weights alone can go round in a circle, or stop mattering where no constraint binds.
            kick.run();
            inVain = 0;
          }
        } else {
          raiseViolated(state, raise);
        }
      }
    };
  }

  private static void lowerAll(Penalized state, double share) {
    for (int constraint = 0; constraint < state.constraints(); constraint++) {
      long weight = state.weight(constraint);
      state.setWeight(constraint, Math.max(1, weight - (long) Math.ceil(share * weight)));
    }
  }

  private static void raiseViolated(Penalized state, double share) {
    long worst = 0;
    for (int constraint = 0; constraint < state.constraints(); constraint++) {
      worst = Math.max(worst, state.violation(constraint));
    }
    boolean saturated = false;
    for (int constraint = 0; constraint < state.constraints(); constraint++) {
      long violation = state.violation(constraint);
      if (violation > 0) {
        long weight = state.weight(constraint);
        long room = state.maxWeight() - weight;
        long rise = (long) Math.ceil(share * weight * violation / worst);
        state.setWeight(constraint, weight + Math.min(room, rise));
        saturated |= rise >= room;
      }
    }
    if (saturated) {
      // At the ceiling all weights would end up equal, and the search would stand still.
      lowerAll(state, 0.5);
    }
  }
}
