package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The Lagrangian relaxation at one choice of multipliers: what they say of the columns, and the
 * bound that they prove. Immutable.
 */
public final class Lagrangian {
  /** Generously more than the relative rounding error of summing a bound's terms. */
  public static final double ROUNDING = 1e-11;

  /** The columns that compete in a draw. More pick better columns, and vary them less. */
  private static final int TOURNAMENT = 8;

  private final SetMatrix matrix;

  /** Never negative on a cover row, nor positive on a pack row: the bound rests on it. */
  private final double[] multipliers;

  private final double[] reducedCosts;
  private final double[] usage;
  private final double value;
  private @Nullable PartitionCore core;

  Lagrangian(SetMatrix matrix, double[] multipliers, double[] usage) {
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

  /**
   * The relaxation at given multipliers, whose signs must suit the rows. No column has any usage.
   */
  public static Lagrangian at(SetMatrix matrix, IntToDoubleFunction multipliers) {
    double[] byRow = new double[matrix.rows()];
    Arrays.setAll(byRow, multipliers);
    return new Lagrangian(matrix, byRow, new double[matrix.columns()]);
  }

  /** The relaxation at each row's cheapest share of a column's cost, which takes only one pass. */
  public static Lagrangian rough(SetMatrix matrix) {
    return VolumeAlgorithm.solve(matrix, WorkMeter.until(() -> true));
  }

  public double multiplier(int row) {
    return multipliers[row];
  }

  /** A column's cost less its rows' multipliers. Good solutions hold columns where this is low. */
  public double reducedCost(int column) {
    return reducedCosts[column];
  }

  /** An estimate, from 0 to 1, of a column's value in the linear relaxation. */
  double usage(int column) {
    return usage[column];
  }

  /** Draws a column of low reduced cost from those of a row, which must have some. */
  public int drawPromising(int row, RandomGenerator random) {
    int[] columns = matrix.columnsOf(row);
    int best = columns[random.nextInt(columns.length)];
    for (int round = 1; round < TOURNAMENT; round++) {
      int rival = columns[random.nextInt(columns.length)];
      best = reducedCosts[rival] < reducedCosts[best] ? rival : best;
    }
    return best;
  }

  /**
   * The few columns that are worth a close look (Caprara, Fischetti and Toth): those among the
   * {@code perRow} of least reduced cost in some row.
   */
  BitSet cheapestColumns(int perRow) {
    BitSet columns = new BitSet(matrix.columns());
    int[] cheapest = new int[perRow + 1];
    for (int row = 0; row < matrix.rows(); row++) {
      int count = 0;
      double admission = Double.POSITIVE_INFINITY;
      for (int column : matrix.columnsOf(row)) {
        double reducedCost = reducedCosts[column];
        if (reducedCost < admission) {
          int place = count;
          for (; place > 0 && reducedCosts[cheapest[place - 1]] > reducedCost; place--) {
            cheapest[place] = cheapest[place - 1];
          }
          cheapest[place] = column;
          count = Math.min(perRow, count + 1);
          admission = count == perRow ? reducedCosts[cheapest[count - 1]] : admission;
        }
      }
      for (int place = 0; place < count; place++) {
        columns.set(cheapest[place]);
      }
    }
    return columns;
  }

  /** Built when the first thread asks, and shared by all. */
  synchronized PartitionCore core() {
    if (core == null) {
      core = new PartitionCore(matrix, this);
    }
    return core;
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
}
