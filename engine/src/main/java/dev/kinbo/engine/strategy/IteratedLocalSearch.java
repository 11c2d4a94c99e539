package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;

/**
 * Iterated local search (Martin, Otto and Felten, 1991): kick a local optimum, descend, and go back
 * if the new one is worse. Each kick is an iteration.
 */
public final class IteratedLocalSearch extends Strategy {
  private static final Parameter<String> KICK =
      Parameter.text("kick", "", "The perturbation; if empty, the problem's own or random-moves");

  public IteratedLocalSearch() {
    super("ils", "Kicks a local optimum, descends, and keeps the better", State.class, KICK);
  }

  @Override
  public Runnable bind(Search<?> search) {
    State<?> state = search.state();
    Runnable kick = search.bind(Perturbation.class, search.settings().get(KICK));
    Runnable descent = search.bind(Strategy.class, "descent");
    return () -> {
      descent.run();
      while (search.next()) {
        long before = state.cost();
        state.mark();
        kick.run();
        descent.run();
        if (state.cost() <= before) {
          state.commit();
        } else {
          state.rollback();
          state.changes().clear();
        }
      }
    };
  }
}
