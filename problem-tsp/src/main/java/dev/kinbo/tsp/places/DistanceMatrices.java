package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import java.util.Arrays;

/**
 * Turns a square matrix of decimals into whole distances, with as few decimals as keep it exact.
 */
final class DistanceMatrices {
  static final int MOST_CITIES = 50_000;

  /** Below this, a decimal that was read into a double is still known to its last digit. */
  private static final double LARGEST = 1e15;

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

  /** Takes over the rows, in which NaN is a missing road. */
  static Places toPlaces(double[][] rows, String file, Context context) {
    Survey survey = clearDiagonalAndSurvey(rows, file);
    if (survey.whole()) {
      return Places.ofMatrix(rows);
    }
    // A missing road counts as a whole tour, and with one-way roads each city adds a fixed edge.
    double terms = Math.pow(rows.length, survey.lacksRoads() && !Matrix.isSymmetric(rows) ? 3 : 2);
    int finest = DecimalScales.finest(survey.longest(), terms);
    int scale = 0;
    while (scale < finest && !isExact(rows, scale)) {
      scale++;
    }
    if (scale == finest && !isExact(rows, scale)) {
      context.note("The distances in " + file + " were rounded to " + scale + " decimals.");
    }
    double unit = Math.pow(10, scale);
    for (double[] row : rows) {
      Arrays.setAll(
          row, to -> Double.isNaN(row[to]) ? row[to] : (double) Math.round(row[to] * unit));
    }
    return Places.ofMatrix(rows).withScale(scale);
  }

  /** Says whether direction matters, and how many roads are missing. */
  static String describe(Places places) {
    Metric metric = places.metric();
    long missing = 0;
    String example = "";
    for (int from = 0; from < metric.size() && metric.noRoad().isPresent(); from++) {
      for (int to = metric.symmetric() ? from : 0; to < metric.size(); to++) {
        if (!metric.hasRoad(from, to) && missing++ == 0) {
          example = places.name(from) + " to " + places.name(to);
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
