package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Scored;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.State;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleConsumer;

/** Large neighborhood search (Shaw, 1998): destroy part of the solution, and repair it. */
public final class LargeNeighborhoodSearch extends Strategy {
  public LargeNeighborhoodSearch() {
    super("lns", "Destroys part of the solution and repairs it", State.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    State<?> state = search.state();
    DoubleConsumer destroy = search.bind(Destroy.class, "");
    BooleanSupplier repair = search.bind(Repair.class, "");
    return () -> {
      double share = 0.1;
      while (search.next()) {
        Scored<?> before = Scored.of(state);
        state.mark();
        destroy.accept(share);
        share = Math.min(1, share * (repair.getAsBoolean() ? 1.05 : 0.95));
        if (before.beats(state)) {
          state.rollback();
        } else {
          state.commit();
        }
      }
    };
  }
}
