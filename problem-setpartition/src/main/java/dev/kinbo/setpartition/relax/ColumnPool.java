package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.IndexSet;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Ranks columns by the best solution that each has been part of. The best of them often combine
 * into a better solution still (Rochat and Taillard). Not thread-safe.
 */
public final class ColumnPool {
  private final SetMatrix matrix;
  private final IndexSet seen;

  /** By column, for those seen. */
  private final long[] bestCosts;

  ColumnPool(SetMatrix matrix) {
    this.matrix = matrix;
    seen = new IndexSet(matrix.columns());
    bestCosts = new long[matrix.columns()];
  }

  /** Takes note of a feasible solution. */
  public void add(int[] columns) {
    long cost = matrix.cost(columns);
    for (int column : columns) {
      if (!seen.contains(column)) {
        seen.add(column);
        bestCosts[column] = cost;
      }
      bestCosts[column] = Math.min(bestCosts[column], cost);
    }
  }

  /** At most so many columns, from the best solutions. */
  public int[] best(int count) {
    return Arrays.stream(seen.toArray())
        .boxed()
        .sorted(Comparator.comparingLong(column -> bestCosts[column]))
        .limit(count)
        .mapToInt(Integer::intValue)
        .toArray();
  }
}
