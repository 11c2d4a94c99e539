package dev.kinbo.setpartition.exact;

import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Chooses how to split a fractional solution. At the root it is on the number of columns, since a
 * fractional number of them often makes much of the gap. Elsewhere it is on a pair of partition
 * rows if there is one, which gives two sides of like size, or else on the column nearest to being
 * chosen.
 */
final class BranchingRule {
  /** A value this close to 0 or 1 counts as whole. */
  private static final double WHOLE = 1e-5;

  private final LinearProgram program;
  private final SetMatrix matrix;
  private final DualSimplex simplex;
  private final BranchAndBound.Style style;
  private final RandomGenerator random;

  /** Scratch, by row: how much of it lies in one column with the row at hand. Zero between uses. */
  private final double[] shared;

  BranchingRule(
      LinearProgram program,
      DualSimplex simplex,
      BranchAndBound.Style style,
      RandomGenerator random) {
    this.program = program;
    this.matrix = program.matrix;
    this.simplex = simplex;
    this.style = style;
    this.random = random;
    shared = new double[matrix.rows()];
  }

  /** The side to try first, or null if the relaxation's solution is whole. */
  @Nullable BranchConstraint choose(boolean atRoot) {
    int[] columns = new int[program.rows];
    double[] values = new double[program.rows];
    int count = 0;
    for (int position = 0; position < program.rows; position++) {
      int variable = simplex.basis().variableAt(position);
      double value = simplex.basicValue(position);
      if (atRoot && variable == program.countVariable() && isFractional(value % 1)) {
        return new BranchConstraint.ColumnCount((int) value, true);
      }
      if (variable < program.columns && isFractional(value) && !program.isFixed(variable)) {
        columns[count] = variable;
        values[count++] = value;
      }
    }
    if (count == 0) {
      return null;
    }
    BranchConstraint pair = rowPair(Arrays.copyOf(columns, count), values);
    if (pair != null) {
      return pair;
    }
    int best = 0;
    for (int index = 0; index < count; index++) {
      values[index] *= noise();
      best = values[index] > values[best] ? index : best;
    }
    return new BranchConstraint.FixedColumn(columns[best], true);
  }

  private @Nullable BranchConstraint rowPair(int[] columns, double[] values) {
    int[][] rowsOf = Arrays.stream(columns).mapToObj(matrix::rowsOf).toArray(int[][]::new);
    int[][] holders = SetMatrix.transpose(rowsOf, matrix.rows());
    BranchConstraint best = null;
    double bestScore = 0;
    for (int first = 0; first < holders.length; first++) {
      if (matrix.sense(first) != Sense.PARTITION) {
        continue;
      }
      for (int holder : holders[first]) {
        for (int second : rowsOf[holder]) {
          shared[second] += values[holder];
        }
      }
      for (int holder : holders[first]) {
        for (int second : rowsOf[holder]) {
          double score = second > first ? score(second) : 0;
          shared[second] = 0;
          if (score > bestScore) {
            bestScore = score;
            best = new BranchConstraint.RowPair(first, second, true);
          }
        }
      }
    }
    return best;
  }

  private double score(int row) {
    double value = shared[row];
    if (!isFractional(value) || matrix.sense(row) != Sense.PARTITION) {
      return 0;
    }
    return noise() * (value < style.aim ? value / style.aim : (1 - value) / (1 - style.aim));
  }

  private double noise() {
    return 1 + style.noise * random.nextDouble();
  }

  private static boolean isFractional(double value) {
    return value > WHOLE && value < 1 - WHOLE;
  }
}
