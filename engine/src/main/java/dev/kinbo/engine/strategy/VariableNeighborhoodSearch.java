package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;

/**
 * Variable neighborhood search (Mladenović and Hansen, 1997): shake a local optimum with k kicks
 * and descend. A better optimum sets k back to 1, and any other raises it. Each shake is an
 * iteration.
 */
public final class VariableNeighborhoodSearch extends Strategy {
  private static final Parameter<String> SHAKE =
      Parameter.text("shake", "", "The perturbation; if empty, the problem's own or random-moves");
  private static final Parameter<Integer> WIDEST =
      Parameter.integer("widest", 8, 1, 1_000_000, "The most kicks in one shake");

  public VariableNeighborhoodSearch() {
    super(
        "vns",
        "Shakes a local optimum harder each time that it fails",
        State.class,
        SHAKE,
        WIDEST,
        KickAndDescend.ACCEPT);
  }

  @Override
  public Runnable bind(Search<?> search) {

    Runnable kick =
        search
            .with("random-moves.strength", 1)
            .bind(Perturbation.class, search.settings().get(SHAKE));
    KickAndDescend steps = new KickAndDescend(search, kick);
    int widest = search.settings().get(WIDEST);
    return () -> steps.run(widest, search::loadGuestSolution);
  }
}
