package dev.kinbo.setpartition.exact;

import dev.kinbo.setpartition.relax.Lagrangian;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves a linear program with many columns by sifting (Bixby and others): the simplex works on a
 * core of cheap columns, and pricing all the others widens it. The simplex is never trusted. Each
 * bound is the Lagrangian function of its duals, and each ray is checked as a Farkas proof.
 */
final class Sifting {
  private final LinearProgram program;
  private final DualSimplex simplex;

  /** A superset of the columns that are not fixed at zero. Pricing prunes it. */
  private final int[] live;

  private int liveCount;

  /** By column, for live columns, as of the latest pricing. */
  private final double[] reducedCosts;

  private final boolean[] inCore;
  private final int coreTarget;
  private final double[] sample = new double[256];
  private double bound;

  /** Whether a solve is half done. It goes on with its core, or it might never come to an end. */
  private boolean interrupted;

  Sifting(LinearProgram program, DualSimplex simplex) {
    this.program = program;
    this.simplex = simplex;
    live = new int[program.columns];
    reducedCosts = new double[program.columns];
    inCore = new boolean[program.columns];
    // The more columns there are to price, the more pivots on a wider core one pricing is worth.
    coreTarget = 3 * program.rows + 6 * (int) Math.sqrt(program.columns) + 20;
  }

  /** No solution within the program's bounds costs less; infinite if there is none. */
  double bound() {
    return bound;
  }

  double reducedCost(int column) {
    return reducedCosts[column];
  }

  /** The columns that are not fixed at zero, and perhaps some that were fixed only lately. */
  IntStream liveColumns() {
    return Arrays.stream(live, 0, liveCount);
  }

  /** Starts over after bounds were loosened or the duals replaced. */
  void restart(WorkMeter meter) {
    Arrays.setAll(live, column -> column);
    liveCount = live.length;
    meter.spend(live.length);
    price(meter);
  }

  /** Solves the program, or stops once its bound passes {@code limit}. False if interrupted. */
  boolean solve(double limit, WorkMeter meter) {
    boolean continuing = interrupted;
    interrupted = false;
    if (!continuing && !chooseCore()) {
      bound = Double.POSITIVE_INFINITY;
      return true;
    }
    while (true) {
      DualSimplex.SimplexStatus status = simplex.solve(limit + 100 * program.tolerance, meter);
      if (status == DualSimplex.SimplexStatus.INTERRUPTED) {
        interrupted = true;
        return false;
      }
      price(meter);
      if (bound > limit) {
        return true;
      }
      if (admit(reducedCosts, -10 * program.tolerance) > 0) {
        continue;
      }
      if (status == DualSimplex.SimplexStatus.ABOVE_LIMIT) {
        // Rounding alone put the simplex above the limit.
        return solve(Double.POSITIVE_INFINITY, meter);
      }
      if (status == DualSimplex.SimplexStatus.OPTIMAL || !admitAgainstRay(meter)) {
        return true;
      }
    }
  }

  /** Fixes each column whose reduced cost shows that moving it would pass {@code limit}. */
  void fixByReducedCost(double limit) {
    for (int index = 0; index < liveCount; index++) {
      int column = live[index];
      if (!program.isFixed(column) && bound + Math.abs(reducedCosts[column]) > limit) {
        int value = reducedCosts[column] < 0 ? 1 : 0;
        program.lower[column] = value;
        program.upper[column] = value;
      }
    }
  }

  private void price(WorkMeter meter) {
    int kept = 0;
    double[] duals = simplex.duals();
    for (int index = 0; index < liveCount; index++) {
      int column = live[index];
      if (program.upper[column] != 0 || program.lower[column] != 0) {
        live[kept++] = column;
        reducedCosts[column] = program.cost[column] - program.product(column, duals);
      }
    }
    meter.spend(liveCount + kept * (program.productWork + 4));
    liveCount = kept;
    bound = leastValue(reducedCosts, duals, 1);
  }

  /**
   * The least value within the bounds of a linear function, less an allowance for rounding.
   *
   * @param costShare 1 if the columns' coefficients include their costs, else 0
   */
  private double leastValue(double[] ofColumns, double[] ofLogicals, int costShare) {
    double sum = 0;
    double magnitude = 0;
    for (int index = 0; index < liveCount; index++) {
      int column = live[index];
      if (ofColumns[column] < 0 || program.lower[column] != 0) {
        sum += ofColumns[column];
        magnitude += Math.abs(ofColumns[column]) + costShare * Math.abs(program.cost[column]);
      }
    }
    for (int row = 0; row < program.rows; row++) {
      int[] limits = ofLogicals[row] < 0 ? program.upper : program.lower;
      sum += ofLogicals[row] * limits[program.columns + row];
      magnitude += Math.abs(ofLogicals[row]) * Math.max(1, limits[program.columns + row]);
    }
    return sum - Lagrangian.ROUNDING * magnitude;
  }

  /** False if some column is fixed both ways. */
  private boolean chooseCore() {
    simplex.clearCore();
    for (int index = 0; index < liveCount; index++) {
      int column = live[index];
      if (program.lower[column] > program.upper[column]) {
        return false;
      }
      inCore[column] = program.lower[column] != 0 || simplex.basis().contains(column);
      if (inCore[column]) {
        simplex.addToCore(column);
      }
    }
    admit(reducedCosts, Double.POSITIVE_INFINITY);
    return true;
  }

  /** Adds about {@link #coreTarget} columns to the core: those of least key, up to a ceiling. */
  private int admit(double[] keys, double ceiling) {
    int eligible = 0;
    for (int index = 0; index < liveCount; index++) {
      eligible += isEligible(live[index], keys, ceiling) ? 1 : 0;
    }
    if (eligible == 0) {
      return 0;
    }
    double threshold = eligible > coreTarget ? threshold(keys, ceiling, eligible) : ceiling;
    int admitted = 0;
    for (int index = 0; index < liveCount; index++) {
      int column = live[index];
      if (isEligible(column, keys, threshold)) {
        inCore[column] = true;
        simplex.addToCore(column);
        admitted++;
      }
    }
    return admitted;
  }

  private boolean isEligible(int column, double[] keys, double ceiling) {
    return keys[column] <= ceiling && !inCore[column] && program.upper[column] != 0;
  }

  /** Estimates, from an even sample, the key below which {@link #coreTarget} columns lie. */
  private double threshold(double[] keys, double ceiling, int eligible) {
    int stride = eligible / sample.length + 1;
    int size = 0;
    int untilNext = 1;
    for (int index = 0; index < liveCount; index++) {
      if (isEligible(live[index], keys, ceiling) && --untilNext == 0) {
        sample[size++] = keys[live[index]];
        untilNext = stride;
      }
    }
    Arrays.sort(sample, 0, size);
    return sample[Math.min(size - 1, coreTarget / stride)];
  }

  /** Widens a core that has no solution. False if no column can help. */
  private boolean admitAgainstRay(WorkMeter meter) {
    double[] ray = simplex.ray();
    double[] keys = new double[program.columns];
    for (int index = 0; index < liveCount; index++) {
      keys[live[index]] = -program.product(live[index], ray);
    }
    meter.spend(liveCount * program.productWork + program.columns / 4);
    if (leastValue(keys, ray, 0) > 0) {
      bound = Double.POSITIVE_INFINITY;
      return false;
    }
    for (int index = 0; index < liveCount; index++) {
      int column = live[index];
      // How far the duals can follow the ray before this column stops them; NaN if it never does.
      keys[column] = keys[column] < -1e-9 ? reducedCosts[column] / -keys[column] : Double.NaN;
    }
    return admit(keys, Double.POSITIVE_INFINITY) > 0;
  }
}
