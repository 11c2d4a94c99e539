package dev.kinbo.tsp.near;

import dev.kinbo.tsp.metric.Points;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;

/** Keeps places together that lie on both sides of the date line. */
public final class Longitudes {
  private Longitudes() {}

  /**
   * Longitudes and latitudes, with the longitudes going on past 180 if the places lie around it.
   */
  public static Points unbroken(Points degrees) {
    double[] longitudes = new double[degrees.size()];
    double[] latitudes = new double[degrees.size()];
    Arrays.setAll(longitudes, place -> degrees.coordinate(place, 0));
    Arrays.setAll(latitudes, place -> degrees.coordinate(place, 1));
    double[] eastward = Arrays.stream(longitudes).map(x -> x < 0 ? x + 360 : x).toArray();
    return range(longitudes) > 180 && range(eastward) < 180
        ? Points.of(eastward, latitudes)
        : degrees;
  }

  private static double range(double[] values) {
    DoubleSummaryStatistics summary = Arrays.stream(values).summaryStatistics();
    return summary.getMax() - summary.getMin();
  }
}
