package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;

/** Descends from one fresh solution after another. Each is an iteration. */
public final class Multistart extends Strategy {
  private static final Parameter<String> RESTART =
      Parameter.text("restart", "random", "The construction that builds each new start");

  public Multistart() {
    super("multistart", "Descends again and again from new starts", State.class, RESTART);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Runnable restart = search.bind(Construction.class, search.settings().get(RESTART));
    Runnable descent = search.bind(Strategy.class, "descent");
    return () -> {
      descent.run();
      while (search.next()) {
        restart.run();
        descent.run();
      }
    };
  }
}
