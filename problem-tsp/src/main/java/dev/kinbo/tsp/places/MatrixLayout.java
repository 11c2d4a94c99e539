package dev.kinbo.tsp.places;

import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Tokens;

/** TSPLIB's orders of listing a matrix. A triangle by columns is the other triangle by rows. */
enum MatrixLayout {
  FULL_MATRIX(true, true, true),
  UPPER_ROW(false, false, true),
  LOWER_ROW(true, false, false),
  UPPER_DIAG_ROW(false, true, true),
  LOWER_DIAG_ROW(true, true, false),
  UPPER_COL(true, false, false),
  LOWER_COL(false, false, true),
  UPPER_DIAG_COL(true, true, false),
  LOWER_DIAG_COL(false, true, true);

  // Which parts of each row are listed.
  private final boolean left;
  private final boolean diagonal;
  private final boolean right;

  MatrixLayout(boolean left, boolean diagonal, boolean right) {
    this.left = left;
    this.diagonal = diagonal;
    this.right = right;
  }

  /** The square matrix. It is allocated only once the file has proved to hold it. */
  double[][] read(Tokens tokens, int size) {
    if (size > DistanceMatrices.MOST_CITIES) {
      throw tokens.error(
          "DIMENSION is "
              + size
              + ", and a matrix may have "
              + DistanceMatrices.MOST_CITIES
              + " cities.");
    }
    double[][] rows = new double[size][];
    for (int from = 0; from < size; from++) {
      rows[from] =
          new double[(left ? from : 0) + (diagonal ? 1 : 0) + (right ? size - from - 1 : 0)];
      for (int i = 0; i < rows[from].length; i++) {
        if (!tokens.hasNext() || tokens.peek() == 'E' || tokens.peek() == 'D') {
          throw tokens.error(
              "the matrix ends in row %s. Check DIMENSION (%s) and EDGE_WEIGHT_FORMAT (%s)."
                  .formatted(from + 1, size, this));
        }
        rows[from][i] =
            Character.isLetter(tokens.peek())
                ? missingRoad(tokens)
                : tokens.nextDouble("a distance");
      }
    }
    if (this != FULL_MATRIX) {
      widen(rows);
      DistanceMatrices.mirror(rows, left);
    }
    return rows;
  }

  private static double missingRoad(Tokens tokens) {
    String word = tokens.next("a distance");
    if (!MissingRoads.isBlank(word)) {
      throw tokens.error("a distance must be a finite number, not " + Names.quote(word) + ".");
    }
    return MissingRoads.MISSING;
  }

  private void widen(double[][] rows) {
    for (int from = 0; from < rows.length; from++) {
      double[] listed = rows[from];
      rows[from] = new double[rows.length];
      System.arraycopy(
          listed, 0, rows[from], left ? 0 : rows.length - listed.length, listed.length);
    }
  }
}
