package dev.kinbo.setpartition.exact;

import java.util.Arrays;

/**
 * The inverse of a simplex basis, held dense and by columns, with the squared length of each of its
 * rows for dual steepest-edge pricing (Forrest and Goldfarb). Set problems have few rows, and in
 * this layout every update is a loop that the compiler turns into vector instructions.
 */
final class BasisInverse {
  /** Smaller entries count as zero. Higher skips more columns in an update, and is less exact. */
  private static final double NEGLIGIBLE = 1e-11;

  private final double[][] columns;
  private final double[] rowNorms;
  private final double[] multiples;
  private final double[] products;

  BasisInverse(int size) {
    columns = new double[size][size];
    rowNorms = new double[size];
    multiples = new double[size];
    products = new double[size];
  }

  /** Becomes the inverse of the basis of logical variables, which is minus the identity. */
  void reset() {
    for (int index = 0; index < columns.length; index++) {
      Arrays.fill(columns[index], 0);
      columns[index][index] = -1;
    }
    Arrays.fill(rowNorms, 1);
  }

  double rowNorm(int position) {
    return rowNorms[position];
  }

  /** Copies a row out, and returns how many of its entries are not zero. */
  int copyRow(int position, double[] row) {
    int filled = 0;
    for (int index = 0; index < columns.length; index++) {
      double entry = columns[index][position];
      boolean matters = Math.abs(entry) > NEGLIGIBLE;
      row[index] = matters ? entry : 0;
      filled += matters ? 1 : 0;
    }
    return filled;
  }

  /** Adds a multiple of a column to {@code sum}. */
  void addColumn(int index, double factor, double[] sum) {
    double[] column = columns[index];
    for (int position = 0; position < sum.length; position++) {
      sum[position] += factor * column[position];
    }
  }

  /**
   * Replaces the basic variable at {@code pivot}.
   *
   * @param row what {@link #copyRow} gave for that position
   * @param entering the inverse times the entering variable's column
   */
  void exchange(int pivot, double[] row, double[] entering) {
    double reciprocal = 1 / entering[pivot];
    for (int position = 0; position < multiples.length; position++) {
      multiples[position] = entering[position] * reciprocal;
    }
    multiples[pivot] = 1 - reciprocal;
    Arrays.fill(products, 0);
    for (int index = 0; index < columns.length; index++) {
      if (row[index] != 0) {
        eliminate(columns[index], row[index], multiples, products);
      }
    }
    double pivotNorm = products[pivot];
    for (int position = 0; position < rowNorms.length; position++) {
      double multiple = multiples[position];
      double norm = rowNorms[position] + multiple * (multiple * pivotNorm - 2 * products[position]);
      rowNorms[position] = Math.max(norm, 1e-4);
    }
    rowNorms[pivot] = pivotNorm * reciprocal * reciprocal;
  }

  private static void eliminate(
      double[] column, double factor, double[] multiples, double[] products) {
    for (int position = 0; position < column.length; position++) {
      double entry = column[position];
      products[position] += factor * entry;
      column[position] = entry - factor * multiples[position];
    }
  }
}
