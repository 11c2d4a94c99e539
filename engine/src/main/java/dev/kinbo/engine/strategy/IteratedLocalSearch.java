package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Scored;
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

  private static final Parameter<Integer> EXCHANGES =
      Parameter.integer(
          "exchanges", 0, 0, 1_000_000, "How often in a run the threads all go on from their best");

  public IteratedLocalSearch() {
    super(
        "ils",
        "Kicks a local optimum, descends, and keeps the better",
        State.class,
        KICK,
        EXCHANGES);
  }

  @Override
  public Runnable bind(Search<?> search) {
    State<?> state = search.state();
    Runnable kick = search.bind(Perturbation.class, search.settings().get(KICK));
    Runnable descent = search.bind(Strategy.class, "descent");
    int exchanges = search.settings().get(EXCHANGES);
    return () -> {
      descent.run();
      for (int exchanged = 0; search.next(); ) {
        if (exchanged < exchanges && search.progress() * (exchanges + 1) >= exchanged + 1) {
          exchanged++;
          adoptBest(search);
          descent.run();
        }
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

  private static <X> void adoptBest(Search<X> search) {
    Scored<X> best = search.share();
    if (best.beats(search.state())) {
      search.state().load(best.solution());
    }
  }
}
