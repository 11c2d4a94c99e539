package dev.kinbo.engine.strategy;

import java.util.random.RandomGenerator;

/**
 * Learns what share of the solution a destroy should free for one repair.
 *
 * <p>An exact repair, known by once having run out of effort, gets as much as it can usually
 * finish. A greedy one always finishes: with too little it rebuilds the same solution, and with too
 * much a worse one, so the share is held between the two.
 */
final class DestroySize {
  private static final double LEAST_SHARE = 1e-6;
  private static final double FIRST_EXACT_SHARE = 0.3;

  /** The share settles where two exact repairs in three finish: 1.05² × 0.9 ≈ 1. */
  private static final double EXACT_GROWTH = 1.05;

  private static final double EXACT_SHRINKAGE = 0.9;

  /** The share doubles from its least until a greedy repair first makes a difference. */
  private static final double FIRST_GROWTH = 2;

  /** More finds the right share sooner, and wanders further around it. */
  private static final double GREEDY_GROWTH = 1.02;

  /** Unchanged results for each worse one. More gives smaller and quicker steps. */
  private static final double UNCHANGED_PER_WORSE = 0.25;

  private static final double GREEDY_SHRINKAGE = Math.pow(GREEDY_GROWTH, -UNCHANGED_PER_WORSE);

  private boolean exact;
  private double share;

  /** Whether the share has once been right. Until then its changes compound. */
  private boolean calibrated;

  private double shrinkage = EXACT_SHRINKAGE;

  DestroySize(boolean exact) {
    this.exact = exact;
    share = exact ? FIRST_EXACT_SHARE : LEAST_SHARE;
  }

  boolean repairIsExact() {
    return exact;
  }

  boolean isCalibrated() {
    return calibrated;
  }

  double share() {
    return share;
  }

  /** A share around the one learned, since steps of several sizes reach more than one size does. */
  double draw(RandomGenerator random) {
    return Math.min(1, share * random.nextDouble(0.5, 1.5));
  }

  void afterExactRepair(boolean finished) {
    scale(finished ? EXACT_GROWTH : shrinkage);
    calibrated |= finished;
    shrinkage = calibrated ? EXACT_SHRINKAGE : shrinkage * EXACT_SHRINKAGE;
  }

  /** Only the sign of the rise counts. */
  void afterGreedyRepair(boolean finished, long rise) {
    if (!finished) {
      exact = true;
      afterExactRepair(false);
    } else if (rise == 0) {
      scale(calibrated ? GREEDY_GROWTH : FIRST_GROWTH);
    } else {
      calibrated |= rise > 0;
      scale(rise > 0 ? GREEDY_SHRINKAGE : 1);
    }
  }

  private void scale(double factor) {
    share = Math.max(LEAST_SHARE, Math.min(1, share * factor));
  }
}
