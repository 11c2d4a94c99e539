package dev.kinbo.setpartition.search;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.exact.BranchAndBound;
import dev.kinbo.setpartition.relax.WeightingWalks;
import dev.kinbo.setpartition.util.SearchLimits;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Optional;

/** {@link BranchAndBound} on the whole instance. It raises the bound, and in the end proves it. */
public final class TreeSearch extends Strategy {
  public TreeSearch() {
    super("branch-and-bound", "Exact search on the linear relaxation", SetState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    SetState state = search.state(SetState.class);
    if (state.matrix().rows() > SearchLimits.MOST_TREE_ROWS) {
      throw new InputException(
          "branch-and-bound takes at most %d rows, and there are %d after presolve. Try lns."
              .formatted(SearchLimits.MOST_TREE_ROWS, state.matrix().rows()));
    }
    BranchAndBound tree =
        new BranchAndBound(
            state.matrix(),
            state.prices()::multiplier,
            BranchAndBound.Style.PROVE,
            search.random());
    return () -> {
      while (!tree.finished() && search.next()) {
        iterate(tree, state, search);
      }
    };
  }

  private static void iterate(BranchAndBound tree, SetState state, Search<?> search) {
    if (search.bestObjective() != Long.MAX_VALUE) {
      tree.seekBelow(search.bestObjective() - state.fixedCost());
    }
    WorkMeter meter = new SearchMeter(search).limitedTo(SearchLimits.WORK_PER_ITERATION);
    for (Optional<int[]> found = tree.nextSolution(meter);
        found.isPresent();
        found = tree.nextSolution(meter)) {
      state.moveTo(found.get());
      state.pool().add(found.get());
      search.keep();
    }
    long bound = tree.bound();
    if (bound == Long.MAX_VALUE) {
      WeightingWalks.lessenViolation(state);
      search.keep();
      search.raiseBound(SearchSpace.INFEASIBLE);
    } else {
      search.raiseBound(state.fixedCost() + bound);
    }
  }
}
