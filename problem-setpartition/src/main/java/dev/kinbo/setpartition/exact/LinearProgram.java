package dev.kinbo.setpartition.exact;

import dev.kinbo.setpartition.SetMatrix;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A set problem's linear relaxation, as {@code Ax - s = 0} with every variable between two bounds.
 * Variables are the matrix's columns, then one logical variable s for each row. An extra last row
 * counts the chosen columns, so that a search can branch on their number.
 */
final class LinearProgram {
  final SetMatrix matrix;
  final int columns;
  final int rows;
  final int countRow;

  /** A little below the true costs, at random: ties stall the simplex, and bounds stay valid. */
  final double[] cost;

  final int[] lower;
  final int[] upper;

  /** A reduced cost this close to zero counts as zero. */
  final double tolerance;

  /** About the work of one {@link #product}. */
  final long productWork;

  LinearProgram(SetMatrix matrix, RandomGenerator random) {
    this.matrix = matrix;
    columns = matrix.columns();
    rows = matrix.rows() + 1;
    countRow = rows - 1;
    cost = new double[columns + rows];
    lower = new int[columns + rows];
    upper = new int[columns + rows];
    double typicalCost = matrix.typicalCost();
    tolerance = 1e-10 * typicalCost;
    productWork = 5 + matrix.entries() / Math.max(1, columns) / 2;
    double noise = Math.min(1e-4 * typicalCost, 0.05 * matrix.costStep() / rows);
    for (int column = 0; column < columns; column++) {
      cost[column] = matrix.cost(column) - noise * random.nextDouble();
    }
    for (int row = 0; row < countRow; row++) {
      lower[columns + row] = matrix.sense(row).required() ? 1 : 0;
      upper[columns + row] =
          matrix.sense(row).exclusive() ? 1 : Math.max(1, matrix.columnsOf(row).length);
    }
    resetBounds();
  }

  /** The logical variable that equals the number of chosen columns. */
  int countVariable() {
    return columns + countRow;
  }

  /** Undoes all branching. */
  void resetBounds() {
    Arrays.fill(lower, 0, columns, 0);
    Arrays.fill(upper, 0, columns, 1);
    lower[countVariable()] = 0;
    upper[countVariable()] = columns;
  }

  boolean isFixed(int variable) {
    return lower[variable] == upper[variable];
  }

  /** The product of a variable's column and a vector over the rows. */
  double product(int variable, double[] vector) {
    return variable < columns
        ? matrix.sumOver(variable, vector) + vector[countRow]
        : -vector[variable - columns];
  }

  /** Adds a multiple of a variable's column to a vector over the rows. */
  void addColumn(int variable, double factor, double[] vector) {
    if (variable < columns) {
      for (int row : matrix.rowsOf(variable)) {
        vector[row] += factor;
      }
      vector[countRow] += factor;
    } else {
      vector[variable - columns] -= factor;
    }
  }
}
