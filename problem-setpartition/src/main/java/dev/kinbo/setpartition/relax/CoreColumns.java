package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import java.util.BitSet;

/** The few columns that are worth a close look (Caprara, Fischetti and Toth). */
public final class CoreColumns {
  private CoreColumns() {}

  /** The columns that are among the {@code perRow} of least reduced cost in some row. */
  public static BitSet of(SetMatrix matrix, Prices prices, int perRow) {
    BitSet core = new BitSet(matrix.columns());
    int[] cheapest = new int[perRow + 1];
    for (int row = 0; row < matrix.rows(); row++) {
      int count = 0;
      double admission = Double.POSITIVE_INFINITY;
      for (int column : matrix.columnsOf(row)) {
        double reducedCost = prices.reducedCost(column);
        if (reducedCost < admission) {
          int place = count;
          for (; place > 0 && prices.reducedCost(cheapest[place - 1]) > reducedCost; place--) {
            cheapest[place] = cheapest[place - 1];
          }
          cheapest[place] = column;
          count = Math.min(perRow, count + 1);
          admission = count == perRow ? prices.reducedCost(cheapest[count - 1]) : admission;
        }
      }
      for (int place = 0; place < count; place++) {
        core.set(cheapest[place]);
      }
    }
    return core;
  }
}
