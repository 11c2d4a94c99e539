package dev.kinbo.setpartition.relax;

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
 * <p>At each step every uncovered row gains {@code growth * mean weight}. A <i>cycle</i> ends at a
 * partition, and all weights are then multiplied by a decay below 1. So the walk stays at the edge
 * of feasibility, where the cheap partitions are. Slow growth lets cost guide for longer, and so
 * finds cheaper partitions, but fewer.
 *
 * <p>The costs that it goes by are those of its {@link WalkHabits}.
 */
final class PartitionWalk implements WeightingWalk {
  private static final int NONE = -1;

  /** The least growth. Lower gives cheaper partitions, and longer cycles. */
  private static final double SLOWEST_GROWTH = 4e-5;

  /** A cycle grows at 2^k times that, for a random k below this. */
  private static final int DOUBLINGS = 3;

  /** The growth until the first partition. Higher finds that one sooner, at a higher cost. */
  private static final double FIRST_GROWTH = 2e-3;

  /**
   * A step takes time in proportion to a row's candidate entries. Above this mean, growth rises in
   * the same proportion, which keeps cycles short in time at the price of their quality.
   */
  private static final double USUAL_ENTRIES = 700;

  /** The cap on that rise, lest weights swamp costs on the densest instances. */
  private static final double MOST_SPEEDUP = 30;

  /** The decay of the mean weight. Lower moves further, and takes longer to the next partition. */
  private static final double DECAY = 0.9;

  /** That of each weight's distance from the mean. Lower forgets sooner which rows were hard. */
  private static final double SPREAD_DECAY = 0.73;

  /**
   * An ejected column is tabu for a random number of steps below this. Longer prevents more loops,
   * and bars more good columns.
   */
  private static final int TENURE_SPREAD = 5;

  /** The tenure of the column ejected to start a cycle. At 0 it could come straight back. */
  private static final int KICK_TENURE = 4;

  /** The floor of a weight. Lower lets cost count for more, and takes longer to grow from. */
  private static final long LEAST_WEIGHT = PartitionCore.UNIT >> 12;

  /**
   * 1/256 of a typical cost, so that cost guides the first steps. Higher covers the rows sooner.
   */
  private static final long FIRST_WEIGHT = 16 * LEAST_WEIGHT;

  /** Above this mean all weights are halved, which keeps their sums within a long. */
  private static final long MOST_MEAN_WEIGHT = PartitionCore.UNIT << 12;

  private final PartitionCore core;
  private final RandomGenerator random;
  private final WalkHabits habits;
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

  private double growth;
  private long increment = 1;
  private int fewestUncovered = Integer.MAX_VALUE;

  PartitionWalk(SetMatrix matrix, Lagrangian prices, RandomGenerator random) {
    this.random = random;
    core = prices.core();
    habits = new WalkHabits(core, random);
    uncovered = new IndexSet(matrix.rows());
    weights = new long[matrix.rows()];
    holders = new int[matrix.rows()];
    losses = new long[matrix.rows()];
    holderBits = new long[matrix.rows()];
    tabuUntil = new long[core.rowsOf.length];
    Arrays.fill(weights, FIRST_WEIGHT);
    Arrays.fill(holders, NONE);
    double entries =
        Arrays.stream(core.candidates).mapToInt(list -> list.length).average().orElse(0);
    slowestGrowth = SLOWEST_GROWTH * Math.max(1, Math.min(MOST_SPEEDUP, entries / USUAL_ENTRIES));
    growth = Math.max(FIRST_GROWTH, 2 * slowestGrowth);
    IntStream.range(0, matrix.rows()).forEach(uncovered::add);
  }

  @Override
  public void run(WorkMeter meter, Consumer<int[]> reports) {
    while (!meter.exhausted()) {
      if (step++ % weights.length == 0) {
        adjustIncrement();
      }
      if (habits.isDue(step)) {
        meter.spend(habits.update(step, chosenColumns().toArray(), meanWeight()));
        chosenColumns().forEach(this::recordLoss);
      }
      int row = uncovered.draw(random);
      int[] candidates = habits.candidates(row);
      int column = bestColumn(row, candidates);
      meter.spend(candidates.length + 2L * uncovered.size() + 100);
      if (column != NONE) {
        add(column);
      }
      // Early on each step covers more rows than any before, so those are not reported.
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
  private int bestColumn(int row, int[] list) {
    int best = NONE;
    long bestDelta = Long.MAX_VALUE;
    for (int at = 0; at < list.length; ) {
      int column = list[at];
      int end = list[at + 1];
      // Counts each holder's loss once, without a branch. Bits that collide make it an estimate.
      long estimate = habits.costs[column];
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
    long delta = habits.costs[column];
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
        eject(holders[row], random.nextInt(TENURE_SPREAD));
      }
      holders[row] = column;
      holderBits[row] = bit;
      uncovered.remove(row);
    }
    habits.added(column, step);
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
    habits.ejected(column, step);
  }

  private void recordLoss(int column) {
    long loss = -habits.costs[column];
    for (int row : core.rowsOf[column]) {
      loss += weights[row];
    }
    for (int row : core.rowsOf[column]) {
      losses[row] = loss;
    }
  }

  /** Leaves a partition: lowers the weights, draws a growth, and ejects one column. */
  private void startCycle() {
    scaleWeights(DECAY, SPREAD_DECAY);
    growth = slowestGrowth * (1 << random.nextInt(DOUBLINGS));
    adjustIncrement();
    eject(holders[random.nextInt(holders.length)], KICK_TENURE);
  }

  private void adjustIncrement() {
    double mean = meanWeight();
    increment = 1 + (long) (growth * mean);
    if (mean > MOST_MEAN_WEIGHT) {
      scaleWeights(0.5, 0.5);
    }
  }

  private double meanWeight() {
    double sum = 0;
    for (long weight : weights) {
      sum += (double) weight;
    }
    return sum / weights.length;
  }

  private void scaleWeights(double ofMean, double ofSpread) {
    double mean = meanWeight();
    Arrays.setAll(
        weights,
        row ->
            Math.max(
                LEAST_WEIGHT, (long) (ofMean * mean + ofSpread * ((double) weights[row] - mean))));
    chosenColumns().forEach(this::recordLoss);
  }
}
