package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Matrix;

/**
 * Turns a square matrix of decimals into whole distances, with as few decimals as keep it exact.
 */
final class DistanceMatrices {
  static final int MOST_CITIES = 50_000;

  /** Below this, a decimal that was read into a double is still known to its last digit. */
  private static final double LARGEST = 1e15;

  private static final double[] CONSUMED = {};

  private DistanceMatrices() {}

  /** Copies the lower triangle to the upper, or the other way. */
  static void mirror(double[][] rows, boolean fromLower) {
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < from; to++) {
        if (fromLower) {
          rows[to][from] = rows[from][to];
        } else {
          rows[from][to] = rows[to][from];
        }
      }
    }
  }

  /** Empties the rows as it goes, so that the matrix is never held twice. */
  static TspInstance toInstance(double[][] rows, String file, Context context) {
    double longest = clearDiagonalAndFindLongest(rows, file);
    int finest = DecimalScales.finest(longest, (double) rows.length * rows.length);
    int scale = 0;
    while (scale < finest && !isExact(rows, scale)) {
      scale++;
    }
    if (scale == finest && !isExact(rows, scale)) {
      context.note("The distances in " + file + " were rounded to " + scale + " decimals.");
    }
    double unit = Math.pow(10, scale);
    long[][] whole = new long[rows.length][];
    for (int from = 0; from < rows.length; from++) {
      whole[from] = new long[rows.length];
      for (int to = 0; to < rows.length; to++) {
        whole[from][to] = Math.round(rows[from][to] * unit);
      }
      rows[from] = CONSUMED;
    }
    return TspInstance.of(new Matrix(whole)).withScale(scale);
  }

  private static double clearDiagonalAndFindLongest(double[][] rows, String file) {
    double longest = 0;
    for (int from = 0; from < rows.length; from++) {
      rows[from][from] = 0;
      for (int to = 0; to < rows.length; to++) {
        longest = Math.max(longest, Math.abs(rows[from][to]));
        if (longest > LARGEST) {
          throw new InputException(
              "%s: the distance in row %s, column %s is beyond 1e15, and would overflow. Use a larger unit, or a smaller stand-in for a forbidden trip."
                  .formatted(file, from + 1, to + 1));
        }
      }
    }
    return longest;
  }

  private static boolean isExact(double[][] rows, int scale) {
    double unit = Math.pow(10, scale);
    for (double[] row : rows) {
      for (double distance : row) {
        if (Math.rint(distance * unit) / unit != distance) {
          return false;
        }
      }
    }
    return true;
  }
}
