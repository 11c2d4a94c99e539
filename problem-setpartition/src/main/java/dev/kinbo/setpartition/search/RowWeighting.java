package dev.kinbo.setpartition.search;

import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.relax.WeightingWalk;
import dev.kinbo.setpartition.util.SearchLimits;
import dev.kinbo.setpartition.util.WorkMeter;

/**
 * Row-weighting local search on a Lagrangian core. Each step covers one uncovered row with its best
 * column, whatever that costs, and rows gain weight while they stay uncovered. The walk keeps its
 * own memory, and the state receives only its improvements.
 */
public final class RowWeighting extends Strategy {
  public RowWeighting() {
    super(
        "row-weighting", "Fast weighted walk over a core of promising columns", PricedState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    PricedState state = search.state(PricedState.class);
    SetMatrix matrix = state.matrix();
    if (!WeightingWalk.suits(matrix)) {
      return search.bind(Strategy.class, "weighting");
    }
    WeightingWalk walk = WeightingWalk.of(matrix, state.prices(), search.random());
    return () -> {
      while (search.next()) {
        WorkMeter meter = WorkMeter.of(search).allow(SearchLimits.WORK_PER_ITERATION);
        walk.run(meter, columns -> receive(columns, state, search));
      }
    };
  }

  private static void receive(int[] columns, PricedState state, Search<?> search) {
    boolean feasible = state.matrix().isSatisfiedBy(columns);
    if (feasible) {
      state.pool().add(columns);
    }
    if (search.bestObjective() == Long.MAX_VALUE
        || (feasible
            && state.fixedCost() + state.matrix().cost(columns) < search.bestObjective())) {
      state.moveTo(columns);
      search.keep();
    }
  }
}
