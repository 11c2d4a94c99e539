package dev.kinbo.packing.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.util.Orders;

/** Puts the pieces in a random order. */
public final class RandomStart extends Construction {
  public RandomStart() {
    super("random", "The pieces in a random order", PackingState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    PackingState state = search.state(PackingState.class);
    return () ->
        state.arrange(
            Orders.descending(state.shapes().count(), shape -> search.random().nextDouble()));
  }
}
