package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The volume algorithm of Barahona and Anbil: a subgradient method that steers by a running average
 * of the Lagrangian solutions, which also estimates the linear relaxation's solution. It works on a
 * core of columns, which it widens by pricing all of them now and then (Caprara, Fischetti, Toth).
 */
public final class VolumeAlgorithm {
  /** More steps between pricings save passes over all columns, but go further on a stale core. */
  private static final int MOST_STEPS_PER_PRICING = 50;

  /** More pricings can raise the bound, and delay the search. */
  private static final int MOST_PRICINGS = 70;

  /** What a pricing adds to the core. More make each step slower, and miss fewer needed columns. */
  private static final int CORE_COLUMNS_PER_ROW = 10;

  /** A step aims this share above the bound. Higher climbs faster, and overshoots more. */
  private static final double TARGET_GAIN = 0.05;

  /**
   * The step's factor after a gain in an agreeing direction. Higher speeds up sooner, and
   * overshoots more.
   */
  private static final double STEP_GROWTH = 1.5;

  /** Its factor after a run of failures. Lower settles sooner, perhaps short of the best bound. */
  private static final double STEP_SHRINK = 0.66;

  /** The length of that run. Longer gives the direction more steps in which to turn. */
  private static final int FAILURES_PER_SHRINK = 10;

  /**
   * After a full round that gains less than this share, the averages move more slowly: they get
   * steadier, and lag more.
   */
  private static final double SLOW_GAIN = 0.005;

  /**
   * A full round that gains at most this share has stalled. Higher stops sooner, at a lower bound.
   */
  private static final double STALLED_GAIN = 1e-4;

  /** So many stalled rounds end the run. More spend time on the chance of a late gain. */
  private static final int MOST_STALLED_ROUNDS = 3;

  private final SetMatrix matrix;

  /** The best multipliers so far, from which each step starts. */
  private double[] center;

  private double centerValue;
  private double[] trial;

  /** The running average of the Lagrangian solutions. */
  private final double[] usage;

  /** One minus each row's coverage by {@link #usage}. */
  private final double[] direction;

  /** One minus each row's coverage by the latest Lagrangian solution. */
  private final double[] subgradient;

  private int[] core = {};

  /** The latest Lagrangian solution is the first {@link #takenCount} of these columns. */
  private final int[] taken;

  private int takenCount;
  private double stepFactor = 0.1;
  private double mostAveraging = 0.1;
  private int failures;

  private VolumeAlgorithm(SetMatrix matrix) {
    this.matrix = matrix;
    center = new double[matrix.rows()];
    trial = new double[matrix.rows()];
    usage = new double[matrix.columns()];
    taken = new int[matrix.columns()];
    direction = new double[matrix.rows()];
    subgradient = new double[matrix.rows()];
    Arrays.fill(direction, 1);
    for (int row = 0; row < matrix.rows(); row++) {
      double cheapestShare = matrix.columnsOf(row).length == 0 ? 0 : Double.POSITIVE_INFINITY;
      for (int column : matrix.columnsOf(row)) {
        double share = (double) matrix.cost(column) / matrix.rowsOf(column).length;
        cheapestShare = share < cheapestShare ? share : cheapestShare;
      }
      center[row] = project(row, cheapestShare);
    }
  }

  /** Improves the multipliers until they settle or the work runs out. */
  public static Lagrangian solve(SetMatrix matrix, WorkMeter meter) {
    return new VolumeAlgorithm(matrix).run(meter);
  }

  private Lagrangian run(WorkMeter meter) {
    Lagrangian latest = new Lagrangian(matrix, center.clone(), usage);
    Lagrangian best = latest;
    int stalledRounds = 0;
    int steps = 2;
    for (int round = 0;
        round < MOST_PRICINGS && stalledRounds < MOST_STALLED_ROUNDS && !meter.exhausted();
        round++) {
      widenCore(latest);
      Arrays.setAll(center, best::multiplier);
      centerValue = best.value();
      for (int step = 0; step < steps && !meter.exhausted(); step++) {
        step(meter);
      }
      latest = new Lagrangian(matrix, center.clone(), usage);
      meter.spend(3 * matrix.entries());
      double coreGain = centerValue - best.value();
      if (steps == MOST_STEPS_PER_PRICING && coreGain < SLOW_GAIN * Math.abs(centerValue)) {
        mostAveraging = Math.max(0.01, mostAveraging * 0.7);
        stalledRounds = coreGain <= STALLED_GAIN * Math.abs(centerValue) ? stalledRounds + 1 : 0;
      }
      // A core that lacks a needed column overstates the bound. If it fell, price sooner.
      boolean boundFell = latest.value() < best.value() - 1e-9 * Math.abs(best.value());
      steps = boundFell ? Math.max(1, steps / 2) : Math.min(MOST_STEPS_PER_PRICING, 2 * steps);
      best = boundFell ? best : latest;
    }
    return best;
  }

  private void widenCore(Lagrangian prices) {
    BitSet widened = prices.cheapestColumns(CORE_COLUMNS_PER_ROW);
    Arrays.stream(core).forEach(widened::set);
    core = widened.stream().toArray();
  }

  private void step(WorkMeter meter) {
    double norm = 1e-9;
    for (int row = 0; row < center.length; row++) {
      boolean blocked = center[row] == 0 && project(row, direction[row]) == 0;
      norm += blocked ? 0 : direction[row] * direction[row];
    }
    double hopedGain = TARGET_GAIN * Math.max(Math.abs(centerValue), 1);
    double length = stepFactor * hopedGain / Math.max(norm, 1e-3);
    for (int row = 0; row < center.length; row++) {
      trial[row] = project(row, center[row] + length * direction[row]);
    }
    double value = evaluate(trial, meter);
    double agreement = average();
    if (value > centerValue) {
      double[] former = center;
      center = trial;
      trial = former;
      centerValue = value;
      failures = 0;
      stepFactor = agreement >= 0 ? Math.min(2, stepFactor * STEP_GROWTH) : stepFactor;
    } else if (++failures == FAILURES_PER_SHRINK) {
      failures = 0;
      stepFactor = Math.max(1e-4, stepFactor * STEP_SHRINK);
    }
  }

  /** The Lagrangian function on the core. Leaves its solution in {@link #taken}. */
  private double evaluate(double[] multipliers, WorkMeter meter) {
    takenCount = 0;
    double value = 0;
    for (double multiplier : multipliers) {
      value += multiplier;
    }
    Arrays.fill(subgradient, 1);
    for (int column : core) {
      double reducedCost = matrix.cost(column) - matrix.sumOver(column, multipliers);
      if (reducedCost < 0) {
        value += reducedCost;
        taken[takenCount++] = column;
        for (int row : matrix.rowsOf(column)) {
          subgradient[row]--;
        }
      }
    }
    meter.spend(core.length * (4 + matrix.entries() / Math.max(1, matrix.columns())));
    return value;
  }

  /**
   * Blends the latest solution into the averages, in the share that makes the direction shortest.
   * Returns the product of the former direction and the subgradient.
   */
  private double average() {
    double old = 0;
    double mixed = 0;
    double fresh = 0;
    for (int row = 0; row < direction.length; row++) {
      if (trial[row] != 0 || matrix.sense(row) == Sense.PARTITION) {
        old += direction[row] * direction[row];
        mixed += direction[row] * subgradient[row];
        fresh += subgradient[row] * subgradient[row];
      }
    }
    double shortest = (old - mixed) / Math.max(1e-9, old - 2 * mixed + fresh);
    double share = Math.max(mostAveraging / 10, Math.min(mostAveraging, shortest));
    for (int row = 0; row < direction.length; row++) {
      direction[row] += share * (subgradient[row] - direction[row]);
    }
    for (int column : core) {
      usage[column] *= 1 - share;
    }
    for (int index = 0; index < takenCount; index++) {
      usage[taken[index]] += share;
    }
    return mixed;
  }

  /** The nearest multiplier with the sign that the row's sense allows. */
  private double project(int row, double multiplier) {
    return switch (matrix.sense(row)) {
      case PARTITION -> multiplier;
      case COVER -> multiplier > 0 ? multiplier : 0;
      case PACK -> multiplier < 0 ? multiplier : 0;
    };
  }
}
