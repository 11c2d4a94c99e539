package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Matrix;
import dev.kinbo.tsp.metric.Metric;

/**
 * Turns a square matrix of decimals into whole distances, with as few decimals as keep it exact.
 */
final class DistanceMatrices {
  static final int MOST_CITIES = 50_000;

  /** Below this, a decimal that was read into a double is still known to its last digit. */
  private static final double LARGEST = 1e15;

  /** So many columns are compared with their rows at a time, which keeps those in the cache. */
  private static final int BAND = 64;

  private static final double[] CONSUMED = {};

  private record Survey(double longest, boolean lacksRoads, boolean whole) {}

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

  /** Takes NaN for a missing road. Empties the rows, so that the matrix is never held twice. */
  static TspInstance toInstance(double[][] rows, String file, Context context) {
    Survey survey = clearDiagonalAndSurvey(rows, file);
    if (survey.whole() && !survey.lacksRoads()) {
      return TspInstance.of(new WholeMatrix(rows, survey.longest(), isSymmetric(rows, 0)));
    }
    // A missing road counts as a whole tour, and with one-way roads each city adds a fixed edge.
    double terms = Math.pow(rows.length, survey.lacksRoads() && !isSymmetric(rows, 0) ? 3 : 2);
    int finest = DecimalScales.finest(survey.longest(), terms);
    int scale = 0;
    while (!survey.whole() && scale < finest && !isExact(rows, scale)) {
      scale++;
    }
    if (!survey.whole() && scale == finest && !isExact(rows, scale)) {
      context.note("The distances in " + file + " were rounded to " + scale + " decimals.");
    }
    double unit = Math.pow(10, scale);
    long[][] whole = new long[rows.length][];
    for (int from = 0; from < rows.length; from++) {
      whole[from] = new long[rows.length];
      for (int to = 0; to < rows.length; to++) {
        double distance = rows[from][to];
        whole[from][to] = Double.isNaN(distance) ? Matrix.NO_ROAD : Math.round(distance * unit);
      }
      rows[from] = CONSUMED;
    }
    return TspInstance.of(new Matrix(whole)).withScale(scale);
  }

  /** Whether the matrix is symmetric from a row and column on. */
  static boolean isSymmetric(double[][] rows, int first) {
    for (int band = first; band < rows.length; band += BAND) {
      for (int from = band; from < rows.length; from++) {
        for (int to = band; to < Math.min(from, band + BAND); to++) {
          if (Double.compare(rows[from][to], rows[to][from]) != 0) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** Says whether direction matters, and how many roads are missing. */
  static String describe(TspInstance instance) {
    Metric metric = instance.metric();
    long missing = 0;
    String example = "";
    for (int from = 0; from < metric.size() && metric.noRoad().isPresent(); from++) {
      for (int to = metric.symmetric() ? from : 0; to < metric.size(); to++) {
        if (!metric.hasRoad(from, to) && missing++ == 0) {
          example = instance.name(from) + " to " + instance.name(to);
        }
      }
    }
    return "Distances %s%s"
        .formatted(
            metric.symmetric() ? "are the same both ways" : "differ by direction",
            missing == 0
                ? ""
                : "; missing roads, which are forbidden: %s, such as %s"
                    .formatted(missing, example));
  }

  private static Survey clearDiagonalAndSurvey(double[][] rows, String file) {
    double longest = 0;
    boolean lacksRoads = false;
    boolean whole = true;
    for (int from = 0; from < rows.length; from++) {
      rows[from][from] = 0;
      for (int to = 0; to < rows.length; to++) {
        double distance = Math.abs(rows[from][to]);
        if (Double.isNaN(distance)) {
          lacksRoads = true;
        } else if (distance != Math.rint(distance)) {
          whole = false;
        }
        longest = distance > longest ? distance : longest;
        if (longest > LARGEST) {
          throw new InputException(
              "%s: the distance in row %s, column %s is beyond 1e15, and would overflow. Use a larger unit, or name it with --set no-road if it marks a missing road."
                  .formatted(file, from + 1, to + 1));
        }
      }
    }
    return new Survey(longest, lacksRoads, whole);
  }

  private static boolean isExact(double[][] rows, int scale) {
    double unit = Math.pow(10, scale);
    for (double[] row : rows) {
      for (double distance : row) {
        if (Math.rint(distance * unit) / unit != distance && !Double.isNaN(distance)) {
          return false;
        }
      }
    }
    return true;
  }
}
