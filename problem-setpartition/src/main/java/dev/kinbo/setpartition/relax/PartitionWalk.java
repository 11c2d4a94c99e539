package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.Prices;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.IndexSet;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * Row weighting for partitions. The chosen columns never overlap: a step adds a column and ejects
 * those in its way. It minimizes their reduced costs plus the weights of the uncovered rows. On
 * partitions reduced costs differ from costs by a constant, and on the way they guide far better.
 *
 * <p>Weights creep up until a partition is met, then all fall a little. So the walk stays at the
 * edge of feasibility, where the cheap partitions are.
 */
final class PartitionWalk implements WeightingWalk {
  private static final int NONE = -1;

  /** What an uncovered row gains in a step, as a share of the mean weight. */
  private static final double FIRST_GROWTH = 2e-3;

  private static final double SLOWEST_GROWTH = 5e-6;

  /** Where a row has more candidate entries than this, steps are slow and growth is faster. */
  private static final double USUAL_ENTRIES = 700;

  private static final int ROUGH_CYCLES = 300;
  private static final double GENTLE_DECAY = 0.99;
  private static final double ROUGH_DECAY = 0.97;
  private static final double DEEP_DECAY = 0.8;
  private static final double DEEP_DECAY_CHANCE = 0.02;
  private static final long LEAST_WEIGHT = PartitionCore.UNIT >> 12;
  private static final long MOST_MEAN_WEIGHT = PartitionCore.UNIT << 12;

  private final PartitionCore core;
  private final RandomGenerator random;
  private final IndexSet uncovered;
  private final long[] weights;

  /** By row: the chosen column that holds it, or {@link #NONE}. */
  private final int[] holders;

  /** By row: what ejecting its holder would cost, or 0 if it has none. */
  private final long[] losses;

  /** By row: one bit that all rows of its holder share, or 0. Two holders may have the same. */
  private final long[] holderBits;

  /** By column: the first step at which it may be added again. */
  private final long[] tabuUntil;

  private final double slowestGrowth;
  private long step;
  private long cycles;
  private int leastTenure;
  private double growth;
  private long increment = 1;
  private int fewestUncovered = Integer.MAX_VALUE;

  PartitionWalk(SetMatrix matrix, Prices prices, RandomGenerator random) {
    this.random = random;
    core = new PartitionCore(matrix, prices);
    uncovered = new IndexSet(matrix.rows());
    weights = new long[matrix.rows()];
    holders = new int[matrix.rows()];
    losses = new long[matrix.rows()];
    holderBits = new long[matrix.rows()];
    tabuUntil = new long[core.rowsOf.length];
    Arrays.fill(weights, 16 * LEAST_WEIGHT);
    Arrays.fill(holders, NONE);
    double entries =
        Arrays.stream(core.candidates).mapToInt(list -> list.length).average().orElse(0);
    slowestGrowth = SLOWEST_GROWTH * Math.max(1, Math.min(250, entries / USUAL_ENTRIES));
    growth = Math.max(FIRST_GROWTH, 16 * slowestGrowth);
    IntStream.range(0, matrix.rows()).forEach(uncovered::add);
  }

  @Override
  public void run(WorkMeter meter, Consumer<int[]> reports) {
    while (!meter.exhausted()) {
      if (step++ % weights.length == 0) {
        adjustIncrement();
      }
      int row = uncovered.draw(random);
      int column = bestColumn(row);
      meter.spend(core.candidates[row].length + 2L * uncovered.size() + 100);
      if (column != NONE) {
        add(column);
      }
      // While the first columns are being placed, every step would set a record.
      if (uncovered.size() == 0 || (uncovered.size() < fewestUncovered && step > weights.length)) {
        fewestUncovered = uncovered.size();
        reports.accept(core.originsOf(chosenColumns()));
        meter.spend(40L * weights.length + 2000);
      }
      if (uncovered.size() == 0) {
        startCycle();
      }
      for (int place = 0; place < uncovered.size(); place++) {
        weights[uncovered.get(place)] += increment;
      }
    }
  }

  private IntStream chosenColumns() {
    return IntStream.range(0, holders.length)
        .filter(row -> holders[row] != NONE && core.rowsOf[holders[row]][0] == row)
        .map(row -> holders[row]);
  }

  /** The column of an uncovered row that is cheapest to add and not tabu, or {@link #NONE}. */
  private int bestColumn(int row) {
    int[] list = core.candidates[row];
    int best = NONE;
    long bestDelta = Long.MAX_VALUE;
    for (int at = 0; at < list.length; ) {
      int column = list[at];
      int end = list[at + 1];
      // Counts each holder's loss once, without a branch. Bits that collide make it an estimate.
      long estimate = core.reducedCosts[column];
      long seen = 0;
      for (at += 2; at < end; at++) {
        int other = list[at];
        long unseenMask = ((seen & holderBits[other]) - 1) >> 63;
        estimate += (losses[other] & unseenMask) - weights[other];
        seen |= holderBits[other];
      }
      if (estimate < bestDelta && tabuUntil[column] <= step) {
        long delta = delta(column) + weights[row];
        if (delta < bestDelta) {
          bestDelta = delta;
          best = column;
        }
      }
    }
    return best;
  }

  private long delta(int column) {
    int[] rows = core.rowsOf[column];
    long delta = core.reducedCosts[column];
    for (int index = 0; index < rows.length; index++) {
      int first = 0;
      while (holders[rows[first]] != holders[rows[index]]) {
        first++;
      }
      delta += (first == index ? losses[rows[index]] : 0) - weights[rows[index]];
    }
    return delta;
  }

  private void add(int column) {
    // Not the sign bit, which the mask in bestColumn needs.
    long bit = 1L << random.nextInt(63);
    for (int row : core.rowsOf[column]) {
      if (holders[row] != NONE) {
        eject(holders[row], leastTenure + random.nextInt(4));
      }
      holders[row] = column;
      holderBits[row] = bit;
      uncovered.remove(row);
    }
    recordLoss(column);
  }

  private void eject(int column, int tenure) {
    for (int row : core.rowsOf[column]) {
      holders[row] = NONE;
      losses[row] = 0;
      holderBits[row] = 0;
      uncovered.add(row);
    }
    tabuUntil[column] = step + 1 + tenure;
  }

  private void recordLoss(int column) {
    long loss = -core.reducedCosts[column];
    for (int row : core.rowsOf[column]) {
      loss += weights[row];
    }
    for (int row : core.rowsOf[column]) {
      losses[row] = loss;
    }
  }

  /**
   * Leaves a partition. Spells of gentle cycles, which dig deep, alternate with rough ones, which
   * get away.
   */
  private void startCycle() {
    int gentleCycles = weights.length / 3;
    if (cycles++ % (gentleCycles + ROUGH_CYCLES) < gentleCycles) {
      scaleWeights(GENTLE_DECAY);
      growth = slowestGrowth * (1 << random.nextInt(3));
      leastTenure = 0;
    } else {
      scaleWeights(random.nextDouble() < DEEP_DECAY_CHANCE ? DEEP_DECAY : ROUGH_DECAY);
      growth = slowestGrowth * (1 << random.nextInt(3, 8));
      leastTenure = random.nextInt(4) == 0 ? 2 : 0;
    }
    adjustIncrement();
    eject(holders[random.nextInt(holders.length)], 4);
  }

  private void adjustIncrement() {
    double mean = 0;
    for (long weight : weights) {
      mean += (double) weight / weights.length;
    }
    increment = 1 + (long) (growth * mean);
    if (mean > MOST_MEAN_WEIGHT) {
      scaleWeights(0.5);
    }
  }

  private void scaleWeights(double factor) {
    Arrays.setAll(weights, row -> Math.max(LEAST_WEIGHT, (long) (factor * weights[row])));
    chosenColumns().forEach(this::recordLoss);
  }
}
