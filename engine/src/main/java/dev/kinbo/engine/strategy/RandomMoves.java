package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;
import java.util.List;

/** The kick that every problem has: a few random moves from the chosen neighborhoods. */
public final class RandomMoves extends Perturbation {
  private static final Parameter<Integer> STRENGTH =
      Parameter.integer("strength", 3, 1, Integer.MAX_VALUE, "The moves in one kick");

  /** Many anchors may have no move, and some states have none at all. */
  private static final int DRAWS_PER_MOVE = 20;

  public RandomMoves() {
    super("random-moves", "Applies a few random moves", State.class, STRENGTH);
  }

  @Override
  public Runnable bind(Search<?> search) {
    List<Explorer> explorers = search.neighborhoods();
    int strength = search.settings().get(STRENGTH);
    long draws = explorers.isEmpty() ? 0 : (long) DRAWS_PER_MOVE * strength;
    return () -> {
      int applied = 0;
      for (long draw = 0; draw < draws && applied < strength && !search.stopped(); draw++) {
        Explorer explorer = explorers.get(search.random().nextInt(explorers.size()));
        if (explorer.draw(Long.MAX_VALUE)) {
          explorer.apply();
          applied++;
        }
      }
    };
  }
}
