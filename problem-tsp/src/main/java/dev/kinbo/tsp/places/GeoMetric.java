package dev.kinbo.tsp.places;

import java.util.Optional;

/** TSPLIB's geographical distance. Published optima depend on its constants and its rounding. */
record GeoMetric(Points radians, Points onSphere) implements Metric {
  private static final double PI = 3.141592;
  private static final double RADIUS = 6378.388;

  /** The quick and the published formula agree to far less than this many kilometers. */
  private static final double ROUNDING_MARGIN = 1e-3;

  static GeoMetric ofDegreesAndMinutes(Points points) {
    Points radians = points.map(GeoMetric::toRadians);
    return new GeoMetric(radians, Sphere.place(radians));
  }

  private static double toRadians(double written) {
    double minutes = written % 1;
    return PI * (written - minutes + 5 * minutes / 3) / 180;
  }

  @Override
  public int size() {
    return radians.size();
  }

  @Override
  public long between(int from, int to) {
    double kilometers = RADIUS * Sphere.arc(onSphere.separation(from, to));
    boolean doubtful = Math.abs(kilometers - Math.rint(kilometers)) < ROUNDING_MARGIN;
    return doubtful ? asPublished(from, to) : (long) (kilometers + 1);
  }

  private long asPublished(int from, int to) {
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
    return new GeoMetric(radians.select(cities), onSphere.select(cities));
  }

  @Override
  public Optional<Points> points() {
    return Optional.of(onSphere);
  }
}
