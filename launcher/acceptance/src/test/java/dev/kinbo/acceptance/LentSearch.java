package dev.kinbo.acceptance;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.concurrent.CompletableFuture;

/**
 * A strategy that lends its search to another thread, so that JMH can time the engine's own code.
 */
final class LentSearch extends Strategy {
  final CompletableFuture<Search<?>> lent = new CompletableFuture<>();
  final CompletableFuture<Boolean> returned = new CompletableFuture<>();

  LentSearch() {
    super("lend", "Lends its search", State.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    return () -> {
      lent.complete(search);
      returned.join();
    };
  }
}
