package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.IndexSet;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;

/**
 * Row weighting for covers (Gao, Yao, Weise and Li). The chosen columns always cost less than the
 * best cover met, so whenever they cover every row they are a better one.
 */
final class CoverWalk implements WeightingWalk {
  private final SetMatrix matrix;
  private final RandomGenerator random;
  private final IndexSet chosen;
  private final IndexSet uncovered;
  private final long[] weights;

  /** By row: how many chosen columns hold it. */
  private final int[] counts;

  /** By row: the exclusive or of the chosen columns that hold it. */
  private final int[] holders;

  /** By column: the weight of the rows that flipping it would cover or uncover. */
  private final long[] scores;

  private final double[] inverseCosts;

  /** By column: the step at which it was last flipped. */
  private final long[] flippedAt;

  private long step = 100;
  private long cost;
  private long bestCost = Long.MAX_VALUE;

  CoverWalk(SetMatrix matrix, RandomGenerator random) {
    this.matrix = matrix;
    this.random = random;
    chosen = new IndexSet(matrix.columns());
    uncovered = new IndexSet(matrix.rows());
    weights = new long[matrix.rows()];
    counts = new int[matrix.rows()];
    holders = new int[matrix.rows()];
    scores = new long[matrix.columns()];
    flippedAt = new long[matrix.columns()];
    inverseCosts = new double[matrix.columns()];
    Arrays.setAll(inverseCosts, column -> 1 / Math.max(1e-9, (double) matrix.cost(column)));
    for (int row = 0; row < matrix.rows(); row++) {
      uncovered.add(row);
      raiseWeight(row);
    }
  }

  @Override
  public void run(WorkMeter meter, Consumer<int[]> reports) {
    long workPerRow = 10 + 2 * matrix.entries() / matrix.rows();
    while (bestCost > 0 && !meter.exhausted()) {
      step++;
      add(bestToAdd(uncovered.draw(random)));
      while (bestCost > 0 && (uncovered.size() == 0 || cost >= bestCost)) {
        if (uncovered.size() == 0 && cost < bestCost) {
          bestCost = cost;
          reports.accept(chosen.toArray());
        }
        drop(bestToDrop());
      }
      if (bestCost != Long.MAX_VALUE) {
        for (int place = 0; place < uncovered.size(); place++) {
          raiseWeight(uncovered.get(place));
        }
      }
      meter.spend(2L * chosen.size() + workPerRow * (2 + Math.min(uncovered.size(), 100) / 2));
    }
  }

  /** The row's column that covers most weight for its cost, unless it was only just dropped. */
  private int bestToAdd(int row) {
    long tabuAfter = step - 2 - random.nextInt(3);
    int best = -1;
    double bestGain = -1;
    for (int column : matrix.columnsOf(row)) {
      double gain = flippedAt[column] >= tabuAfter ? 0 : scores[column] * inverseCosts[column];
      if (gain > bestGain || (gain == bestGain && flippedAt[column] < flippedAt[best])) {
        bestGain = gain;
        best = column;
      }
    }
    return best;
  }

  /** The column that uncovers least weight for its cost, unless it was only just added. */
  private int bestToDrop() {
    int best = chosen.get(0);
    double bestLoss = Double.POSITIVE_INFINITY;
    for (int place = 0; place < chosen.size(); place++) {
      int column = chosen.get(place);
      double loss = scores[column] * inverseCosts[column];
      if (loss <= bestLoss
          && flippedAt[column] != step
          && (loss < bestLoss || flippedAt[column] < flippedAt[best])) {
        bestLoss = loss;
        best = column;
      }
    }
    return best;
  }

  private void add(int column) {
    for (int row : matrix.rowsOf(column)) {
      if (counts[row] == 0) {
        uncovered.remove(row);
        addToScores(row, -weights[row]);
        scores[column] += weights[row];
      } else if (counts[row] == 1) {
        scores[holders[row]] -= weights[row];
      }
      counts[row]++;
      holders[row] ^= column;
    }
    chosen.add(column);
    cost += matrix.cost(column);
    flippedAt[column] = step;
  }

  private void drop(int column) {
    for (int row : matrix.rowsOf(column)) {
      counts[row]--;
      holders[row] ^= column;
      if (counts[row] == 0) {
        uncovered.add(row);
        addToScores(row, weights[row]);
        scores[column] -= weights[row];
      } else if (counts[row] == 1) {
        scores[holders[row]] += weights[row];
      }
    }
    chosen.remove(column);
    cost -= matrix.cost(column);
    flippedAt[column] = step;
  }

  private void raiseWeight(int uncoveredRow) {
    weights[uncoveredRow]++;
    addToScores(uncoveredRow, 1);
  }

  private void addToScores(int row, long amount) {
    for (int column : matrix.columnsOf(row)) {
      scores[column] += amount;
    }
  }
}
