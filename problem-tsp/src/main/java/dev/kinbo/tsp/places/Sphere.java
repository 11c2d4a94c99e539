package dev.kinbo.tsp.places;

/** Geometry on the unit sphere. */
final class Sphere {
  /** The arcsine's Taylor coefficients, highest first. Below the limit they leave no error. */
  private static final double[] SERIES = {
    6435.0 / 557056,
    143.0 / 10240,
    231.0 / 13312,
    63.0 / 2816,
    35.0 / 1152,
    5.0 / 112,
    3.0 / 40,
    1.0 / 6,
    1
  };

  private static final double SERIES_LIMIT = 0.2;

  private Sphere() {}

  /**
   * Turns latitudes and longitudes into points in space, where nearer means nearer on the globe.
   */
  static Points place(Points radians) {
    double[][] axes = new double[3][radians.size()];
    for (int city = 0; city < radians.size(); city++) {
      double latitude = radians.coordinate(city, 0);
      double longitude = radians.coordinate(city, 1);
      axes[0][city] = Math.cos(latitude) * Math.cos(longitude);
      axes[1][city] = Math.cos(latitude) * Math.sin(longitude);
      axes[2][city] = Math.sin(latitude);
    }
    return Points.of(axes);
  }

  /** The arc over a chord. Math.asin is slow, and most arcs asked for are short. */
  static double arc(double squaredChord) {
    double square = squaredChord / 4;
    double sine = Math.sqrt(square);
    if (sine >= SERIES_LIMIT) {
      return 2 * Math.asin(Math.min(1, sine));
    }
    double sum = 0;
    for (double coefficient : SERIES) {
      sum = sum * square + coefficient;
    }
    return 2 * sine * sum;
  }
}
