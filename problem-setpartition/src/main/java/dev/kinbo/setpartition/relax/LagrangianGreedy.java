package dev.kinbo.setpartition.relax;

import dev.kinbo.api.search.Scored;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * Takes columns in descending order of their estimated value in the linear relaxation, then gives
 * each row that is still empty its column of least reduced cost that fits.
 */
public final class LagrangianGreedy {

  /** Columns of less usage wait for the second pass. Lower sorts more, on weaker evidence. */
  private static final double LEAST_USAGE = 0.01;

  private LagrangianGreedy() {}

  /** Builds by the state's prices, or by rough ones, which can do better on a weak relaxation. */
  public static void buildBetterOfTwo(PricedState state) {
    build(state, Lagrangian.rough(state.matrix()));
    int[] rough = state.chosenColumns();
    long violation = state.violation();
    long objective = state.objective();
    build(state, state.prices());
    if (Scored.compare(violation, objective, state.violation(), state.objective()) < 0) {
      state.moveTo(rough);
    }
  }

  /** Replaces the state's solution. */
  public static void build(SetState state, Lagrangian prices) {
    SetMatrix matrix = state.matrix();
    state.moveTo(new int[0]);
    IntStream.range(0, matrix.columns())
        .filter(column -> prices.usage(column) > LEAST_USAGE)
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
  public static boolean fitsAndHelps(SetState state, int column) {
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
