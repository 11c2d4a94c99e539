package dev.kinbo.model.search;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import java.util.function.DoubleConsumer;

/** Removes random items. */
public final class RandomRemoval extends Destroy {
  public RandomRemoval() {
    super("random", "Removes random items", ModelState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    Remover remover = new Remover(search);
    return share -> remover.removeRandom(remover.countFor(share));
  }
}
