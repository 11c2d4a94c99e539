package dev.kinbo.engine.strategy;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.PenaltyControl;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;

/** Descends from one fresh solution after another. Each is an iteration. */
public final class Multistart extends Strategy {
  private static final Parameter<String> RESTART =
      Parameter.text(
          "restart", "", "The construction of each new start; if empty, the most random there is");

  public Multistart() {
    super("multistart", "Descends again and again from new starts", State.class, RESTART);
  }

  @Override
  public Runnable bind(Search<?> search) {
    Runnable restart = new Restart(search, search.settings().get(RESTART));
    PenaltyControl penalties = Descent.penaltyControl(search);
    Runnable descent = search.bind(Strategy.class, "descent");
    return () -> {
      descent.run();
      while (search.next()) {
        restart.run();
        descent.run();
        penalties.step();
      }
    };
  }
}
