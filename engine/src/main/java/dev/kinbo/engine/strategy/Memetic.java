package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;

public final class Memetic extends Strategy {
  public Memetic() {
    super("memetic", "Recombines a population of local optima", State.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return search.bind(Strategy.class, "ils");
  }
}
