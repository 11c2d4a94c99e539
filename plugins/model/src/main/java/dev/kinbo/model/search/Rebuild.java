package dev.kinbo.model.search;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;

/**
 * The kick of iterated greedy (Ruiz and Stützle, 2007): take out a few items, and insert them
 * again.
 */
public final class Rebuild extends Perturbation {
  private static final Parameter<Integer> SIZE =
      Parameter.integer(
          "rebuild-size",
          4,
          1,
          Integer.MAX_VALUE,
          "The items that one kick takes out; twice as many if they are near");

  public Rebuild() {
    super("rebuild", "Takes out a few items, and inserts them greedily", ModelState.class, SIZE);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Remover remover = new Remover(search);
    StringRemover strings = new StringRemover(search);
    Repair.Tool repair = new GreedyInsertion().bind(search);
    ModelState state = search.state(ModelState.class);
    int size = Math.min(state.items(), search.settings().get(SIZE));
    return () -> {
      if (state.nearCount() > 0) {
        strings.remove(2 * size);
      } else {
        remover.removeRandom(size);
      }
      repair.complete(Long.MAX_VALUE);
    };
  }
}
