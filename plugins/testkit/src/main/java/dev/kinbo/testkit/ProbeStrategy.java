package dev.kinbo.testkit;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.function.Consumer;

/**
 * A strategy whose body is a test, so that the test gets the same {@link Search} as any strategy.
 */
final class ProbeStrategy extends Strategy {
  /** More draws find a move where few are legal, and waste time where none is. */
  private static final int DRAWS_PER_STEP = 20;

  private volatile Consumer<Search<?>> body = search -> {};
  private volatile boolean hasRun;

  ProbeStrategy() {
    super("contract-probe", "Runs a test of the contract", State.class);
  }

  void load(Consumer<Search<?>> next) {
    body = next;
  }

  boolean hasRun() {
    return hasRun;
  }

  @Override
  public Runnable bind(Search<?> search) {
    return () -> {
      hasRun = true;
      // Not only the recipe's neighborhoods, but all that fit, unless some are under test.
      body.accept(search.withNeighborhoods());
    };
  }

  /** Applies a random move, if one turns up. */
  static void step(Search<?> search) {
    List<Explorer> explorers = search.neighborhoods();
    for (int draw = 0; draw < DRAWS_PER_STEP && !explorers.isEmpty(); draw++) {
      Explorer explorer = explorers.get(search.random().nextInt(explorers.size()));
      if (explorer.draw(Long.MAX_VALUE)) {
        explorer.apply();
        return;
      }
    }
  }
}
