package dev.kinbo.setpartition.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.relax.LagrangianGreedy;
import dev.kinbo.setpartition.relax.PricedState;

/**
 * Takes columns in the order in which the linear relaxation favors them, whenever one helps and
 * clashes with none taken before. A partition may be left with rows that no column fits.
 */
public final class GreedyStart extends Construction {
  public GreedyStart() {
    super(
        "greedy", "Take the columns that the relaxation favors, while they fit", PricedState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    PricedState state = search.state(PricedState.class);
    return () -> LagrangianGreedy.buildBetterOfTwo(state);
  }
}
