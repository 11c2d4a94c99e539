package dev.kinbo.setpartition.search;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Repair;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.exact.BranchAndBound;
import dev.kinbo.setpartition.exact.BranchAndBound.Style;
import dev.kinbo.setpartition.relax.Presolve;
import dev.kinbo.setpartition.relax.PresolvedMatrix;
import dev.kinbo.setpartition.relax.PricedState;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Optional;

/**
 * Repairs that keep the chosen columns, presolve what they leave open, and give that to a {@link
 * BranchAndBound} with a limit on its work.
 */
public abstract class TreeRepair extends Repair {
  private static final Parameter<Integer> WORK =
      Parameter.integer(
          "repair-work", 12, 1, 100_000, "The most work of a repair, in millions of steps");

  /**
   * A larger subproblem is given up at once. Higher spends the work allowed on roots that it cannot
   * solve.
   */
  private static final int MOST_ROWS = 1000;

  private final Style style;

  private TreeRepair(String id, String description, Style style) {
    super(id, description, PricedState.class, WORK);
    this.style = style;
  }

  /** Seeks the best completion. */
  public static final class Exact extends TreeRepair {
    public Exact() {
      super("exact", "Find the best completion by a bounded exact search", Style.PROVE);
    }
  }

  /** Takes the first completion that is good enough. */
  public static final class Dive extends TreeRepair {
    public Dive() {
      super("dive", "Complete by randomized dives on the linear relaxation", Style.DIVE);
    }
  }

  /** Seeks the best completion among few columns, and so can afford to free far more. */
  public static final class Elite extends TreeRepair {
    public Elite() {
      super("elite", "Find the best completion from the columns of good solutions", Style.PROVE);
    }

    @Override
    void narrow(Presolve presolve, PricedState state, Search<?> search) {
      SetMatrix matrix = state.matrix();
      boolean[] elite = new boolean[matrix.columns()];
      for (int column :
          state.pool().best((int) (matrix.rows() * search.random().nextDouble(1, 3)))) {
        elite[column] = true;
      }
      for (int column = 0; column < elite.length; column++) {
        if (!elite[column]) {
          presolve.discard(column);
        }
      }
    }
  }

  /** Rules out columns before the search. */
  void narrow(Presolve presolve, PricedState state, Search<?> search) {}

  @Override
  public final Repair.Tool bind(Search<?> search) {
    PricedState state = search.state(PricedState.class);
    // At least 20 units for each column, or presolve alone could use up the work.
    long work = Math.max(1_000_000L * search.settings().get(WORK), 20L * state.matrix().columns());
    return cutoff -> {
      WorkMeter meter = WorkMeter.of(search).allow(work);
      Presolve presolve = new Presolve(state.matrix());
      for (int column : state.chosenColumns()) {
        presolve.choose(column);
      }
      narrow(presolve, state, search);
      return presolve.reduce(meter).map(rest -> complete(rest, cutoff, meter, search)).orElse(true);
    };
  }

  private boolean complete(PresolvedMatrix rest, long cutoff, WorkMeter meter, Search<?> search) {
    if (rest.matrix().rows() > MOST_ROWS || meter.exhausted()) {
      return false;
    }
    PricedState state = search.state(PricedState.class);
    BranchAndBound tree = new BranchAndBound(rest.matrix(), row -> 0, style, search.random());
    if (cutoff != Long.MAX_VALUE) {
      tree.seekBelow(cutoff - state.fixedCost() - rest.forcedCost());
    }
    for (Optional<int[]> found = tree.nextSolution(meter);
        found.isPresent();
        found = tree.nextSolution(meter)) {
      int[] columns = rest.expand(found.get());
      state.moveTo(columns);
      state.pool().add(columns);
      if (style == Style.DIVE) {
        return true;
      }
    }
    return tree.finished();
  }
}
