package dev.kinbo.packing.search;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.packing.internal.Orders;
import dev.kinbo.packing.state.PackingState;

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
