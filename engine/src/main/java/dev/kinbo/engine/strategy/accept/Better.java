package dev.kinbo.engine.strategy.accept;

import dev.kinbo.api.search.Acceptance;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.State;

/** Accepts a step only if it is no worse. */
public final class Better extends Acceptance {
  public Better() {
    super("better", "Accepts only what is no worse", State.class);
  }

  @Override
  public Rule bind(Search<?> search) {
    return () -> 0;
  }
}
