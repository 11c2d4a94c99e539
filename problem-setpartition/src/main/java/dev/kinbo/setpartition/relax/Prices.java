package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import java.util.stream.IntStream;

/** Lagrangian multipliers for a matrix's rows, and what follows from them. Immutable. */
public final class Prices {
  /** Generously more than the relative rounding error of summing a bound's terms. */
  public static final double ROUNDING = 1e-11;

  private final SetMatrix matrix;

  /** Never negative on a cover row, nor positive on a pack row: the bound rests on it. */
  private final double[] multipliers;

  private final double[] reducedCosts;
  private final double[] usage;
  private final double value;

  Prices(SetMatrix matrix, double[] multipliers, double[] usage) {
    this.matrix = matrix;
    this.multipliers = multipliers;
    this.usage = usage.clone();
    reducedCosts = new double[matrix.columns()];
    double sum = 0;
    double magnitude = 0;
    for (double multiplier : multipliers) {
      sum += multiplier;
      magnitude += Math.abs(multiplier);
    }
    for (int column = 0; column < reducedCosts.length; column++) {
      reducedCosts[column] = matrix.cost(column) - matrix.sumOver(column, multipliers);
      if (reducedCosts[column] < 0) {
        sum += reducedCosts[column];
        magnitude += Math.abs((double) matrix.cost(column)) - reducedCosts[column];
      }
    }
    value = sum - ROUNDING * magnitude;
  }

  public double multiplier(int row) {
    return multipliers[row];
  }

  /** A column's cost less its rows' multipliers. */
  public double reducedCost(int column) {
    return reducedCosts[column];
  }

  /** An estimate, from 0 to 1, of a column's value in the linear relaxation. */
  public double usage(int column) {
    return usage[column];
  }

  /** The Lagrangian function, less an allowance for rounding: no solution costs less. */
  public double value() {
    return value;
  }

  /** {@link #value} rounded up to an objective that a solution could have. */
  public long bound() {
    return roundUp(value, matrix.costStep());
  }

  /** The least multiple of {@code step} that is not below {@code bound}. */
  public static long roundUp(double bound, long step) {
    double limit = Long.MAX_VALUE / 4.0;
    return (long) Math.ceil(Math.max(-limit, Math.min(limit, bound)) / step) * step;
  }

  /** Marks the columns that are among the {@code perRow} of least reduced cost in some row. */
  public boolean[] cheapestOfEachRow(int perRow) {
    boolean[] marked = new boolean[matrix.columns()];
    int[] cheapest = new int[perRow + 1];
    for (int row = 0; row < matrix.rows(); row++) {
      int count = 0;
      double admission = Double.POSITIVE_INFINITY;
      for (int column : matrix.columnsOf(row)) {
        if (reducedCosts[column] < admission) {
          int place = count;
          for (; place > 0 && reducedCosts[cheapest[place - 1]] > reducedCosts[column]; place--) {
            cheapest[place] = cheapest[place - 1];
          }
          cheapest[place] = column;
          count = Math.min(perRow, count + 1);
          admission = count == perRow ? reducedCosts[cheapest[count - 1]] : admission;
        }
      }
      for (int place = 0; place < count; place++) {
        marked[cheapest[place]] = true;
      }
    }
    return marked;
  }

  /** The marked columns, ascending. */
  public static int[] indicesOf(boolean[] marked) {
    return IntStream.range(0, marked.length).filter(index -> marked[index]).toArray();
  }
}
