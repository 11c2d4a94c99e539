package dev.kinbo.setpartition.search;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.Prices;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Takes columns in the order in which the linear relaxation favors them, whenever one helps and
 * clashes with none taken before. A partition may be left with rows that no column fits.
 */
public final class GreedyConstruction extends Construction {
  public GreedyConstruction() {
    super("greedy", "Take the columns that the relaxation favors, while they fit", SetState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    SetState state = search.state(SetState.class);
    return () -> build(state);
  }

  /** Replaces the state's solution. */
  public static void build(SetState state) {
    SetMatrix matrix = state.matrix();
    Prices prices = state.prices();
    state.moveTo(new int[0]);
    IntStream.range(0, matrix.columns())
        .filter(column -> prices.usage(column) > 0.01)
        .boxed()
        .sorted(Comparator.comparingDouble(column -> -prices.usage(column)))
        .forEachOrdered(
            column -> {
              if (fitsAndHelps(state, column)) {
                state.flip(column);
              }
            });
    for (int row = 0; row < matrix.rows(); row++) {
      if (state.count(row) == 0) {
        int best = -1;
        for (int column : matrix.columnsOf(row)) {
          if ((best < 0 || prices.reducedCost(column) < prices.reducedCost(best))
              && fitsAndHelps(state, column)) {
            best = column;
          }
        }
        if (best >= 0) {
          state.flip(best);
        }
      }
    }
  }

  /** Whether a column that is not chosen clashes with none, and meets a need or pays. */
  static boolean fitsAndHelps(SetState state, int column) {
    SetMatrix matrix = state.matrix();
    boolean helps = matrix.cost(column) < 0;
    for (int row : matrix.rowsOf(column)) {
      if (state.count(row) > 0 && matrix.sense(row).exclusive()) {
        return false;
      }
      helps |= state.count(row) == 0 && matrix.sense(row).required();
    }
    return helps;
  }
}
