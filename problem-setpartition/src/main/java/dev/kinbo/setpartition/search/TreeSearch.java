package dev.kinbo.setpartition.search;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.exact.BranchAndBound;
import dev.kinbo.setpartition.exact.Enumeration;
import dev.kinbo.setpartition.exact.ExactSearch;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.relax.WeightingWalk;
import dev.kinbo.setpartition.util.SearchLimits;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Optional;

/** An {@link ExactSearch} of the whole instance, which in the end proves the optimum. */
public abstract class TreeSearch extends Strategy {
  private TreeSearch(String id, String description, Parameter<?>... parameters) {
    super(id, description, PricedState.class, parameters);
  }

  /** {@link BranchAndBound}, which also raises the bound on the way. */
  public static final class OnRelaxation extends TreeSearch {
    public OnRelaxation() {
      super("branch-and-bound", "Exact search on the linear relaxation");
    }

    @Override
    public Runnable bind(Search<?> search) {
      return iterations(branchAndBound(search), search, () -> {});
    }
  }

  /** The same while it may end in a proof. Otherwise another strategy gets most of its time. */
  public static final class WhilePromising extends TreeSearch {
    private static final Parameter<String> RELIEF =
        Parameter.text("relief", "patches", "The strategy that runs while the gap is wide");

    /** A tree seldom closes more than this share of the objective. */
    private static final double WIDE_GAP = 0.08;

    /** The relief's iterations for each of the tree's. More leave the bound weaker. */
    private static final int RELIEF_ITERATIONS = 13;

    public WhilePromising() {
      super("try-proof", "Branch and bound, which gives way while the gap is wide", RELIEF);
    }

    @Override
    public Runnable bind(Search<?> search) {
      String id = search.settings().get(RELIEF);
      if (id.equals(id()) || id.equals("portfolio")) {
        throw new InputException("relief must name a single other strategy, such as patches.");
      }
      Runnable relief = search.bind(Strategy.class, id);
      return iterations(
          branchAndBound(search),
          search,
          () -> {
            if (gapIsWide(search)) {
              search.runFor(RELIEF_ITERATIONS, relief);
            }
          });
    }

    private static boolean gapIsWide(Search<?> search) {
      double best = (double) search.bestObjective();
      return search.bestObjective() != Long.MAX_VALUE
          && best - (double) search.bound() > WIDE_GAP * Math.abs(best);
    }
  }

  /** {@link Enumeration}, for partitions of few columns. */
  public static final class ByEnumeration extends TreeSearch {
    public ByEnumeration() {
      super("enumeration", "Exact search of partitions with few columns, on reduced costs");
    }

    @Override
    public Runnable bind(Search<?> search) {
      PricedState state = search.state(PricedState.class);
      SetMatrix matrix = state.matrix();
      if (matrix.count(Sense.PARTITION) < matrix.rows()
          || matrix.rows() > SearchLimits.MOST_TREE_ROWS) {
        throw new InputException(
            "enumeration takes only partition rows, and at most %d after presolve. Try lns."
                .formatted(SearchLimits.MOST_TREE_ROWS));
      }
      if (matrix.rows() == 0) {
        return search.bind(Strategy.class, "branch-and-bound");
      }
      return iterations(new Enumeration(matrix, state.prices()::multiplier), search, () -> {});
    }
  }

  private static ExactSearch branchAndBound(Search<?> search) {
    PricedState state = search.state(PricedState.class);
    if (state.matrix().rows() > SearchLimits.MOST_TREE_ROWS) {
      throw new InputException(
          "branch-and-bound takes at most %d rows, and there are %d after presolve. Try lns."
              .formatted(SearchLimits.MOST_TREE_ROWS, state.matrix().rows()));
    }
    return new BranchAndBound(
        state.matrix(), state.prices()::multiplier, BranchAndBound.Style.PROVE, search.random());
  }

  /** A tree may be finished from the start, and still takes one iteration to report its bound. */
  private static Runnable iterations(ExactSearch tree, Search<?> search, Runnable afterEach) {
    PricedState state = search.state(PricedState.class);
    return () -> {
      for (boolean open = true; open && search.next(); open = !tree.finished()) {
        iterate(tree, state, search);
        afterEach.run();
      }
    };
  }

  private static void iterate(ExactSearch tree, PricedState state, Search<?> search) {
    if (search.bestObjective() != Long.MAX_VALUE) {
      tree.seekBelow(search.bestObjective() - state.fixedCost());
    }
    WorkMeter meter = WorkMeter.of(search).allow(SearchLimits.WORK_PER_ITERATION);
    for (Optional<int[]> found = tree.nextSolution(meter);
        found.isPresent();
        found = tree.nextSolution(meter)) {
      state.moveTo(found.get());
      state.pool().add(found.get());
      search.keep();
    }
    long bound = tree.bound();
    if (bound == Long.MAX_VALUE) {
      WeightingWalk.lessenViolation(state);
      search.keep();
      search.raiseBound(SearchSpace.INFEASIBLE);
    } else {
      search.raiseBound(state.fixedCost() + bound);
    }
  }
}
