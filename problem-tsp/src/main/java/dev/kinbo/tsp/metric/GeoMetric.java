package dev.kinbo.tsp.metric;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** TSPLIB's geographical distance. Published optima depend on its constants and its rounding. */
record GeoMetric(Points radians) implements Metric {
  private static final double PI = 3.141592;
  private static final double RADIUS = 6378.388;

  static GeoMetric ofDegreesAndMinutes(Points points) {
    double[][] axes = new double[2][points.size()];
    for (int axis = 0; axis < 2; axis++) {
      for (int city = 0; city < points.size(); city++) {
        double written = points.coordinate(city, axis);
        double minutes = written % 1;
        axes[axis][city] = PI * (written - minutes + 5 * minutes / 3) / 180;
      }
    }
    return new GeoMetric(Points.of(axes));
  }

  /**
   * Turns latitudes and longitudes into points in space, where nearer means nearer on the globe.
   */
  static Points onUnitSphere(Points angles, DoubleUnaryOperator toRadians) {
    double[][] axes = new double[3][angles.size()];
    for (int city = 0; city < angles.size(); city++) {
      double latitude = toRadians.applyAsDouble(angles.coordinate(city, 0));
      double longitude = toRadians.applyAsDouble(angles.coordinate(city, 1));
      axes[0][city] = Math.cos(latitude) * Math.cos(longitude);
      axes[1][city] = Math.cos(latitude) * Math.sin(longitude);
      axes[2][city] = Math.sin(latitude);
    }
    return Points.of(axes);
  }

  @Override
  public int size() {
    return radians.size();
  }

  @Override
  public long between(int from, int to) {
    double q1 = Math.cos(radians.coordinate(from, 1) - radians.coordinate(to, 1));
    double q2 = Math.cos(radians.coordinate(from, 0) - radians.coordinate(to, 0));
    double q3 = Math.cos(radians.coordinate(from, 0) + radians.coordinate(to, 0));
    double cosine = Math.max(-1, Math.min(1, 0.5 * ((1 + q1) * q2 - (1 - q1) * q3)));
    return (long) (RADIUS * Math.acos(cosine) + 1);
  }

  @Override
  public double longest() {
    return 4 * RADIUS;
  }

  @Override
  public Metric select(int[] cities) {
    return new GeoMetric(radians.select(cities));
  }

  @Override
  public Optional<Points> points() {
    return Optional.of(onUnitSphere(radians, angle -> angle));
  }
}
