package dev.kinbo.tsp.places;

import java.math.RoundingMode;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** The ways of measuring between coordinates, named and rounded as in TSPLIB (Reinelt, 1995). */
enum Distance {
  EUC_2D(2),
  EUC_3D(3),
  CEIL_2D(2),
  MAN_2D(2),
  MAN_3D(3),
  MAX_2D(2),
  MAX_3D(3),
  /** Pseudo-Euclidean. */
  ATT(2),
  /** Kilometers between latitudes and longitudes written as degrees.minutes. */
  GEO(2),
  /** The time to turn a diffractometer's three motors, all at one speed. */
  XRAY1(3),
  /** The same with three different speeds. */
  XRAY2(3),
  /** Concorde's meters between latitudes and longitudes in decimal degrees. */
  GEOM(2);

  private static final double GEOM_RADIUS = 6_378_388;

  private final int dimensions;

  Distance(int dimensions) {
    this.dimensions = dimensions;
  }

  int dimensions() {
    return dimensions;
  }

  /** The distances between points, which must have this many {@link #dimensions}. */
  Metric over(Points points) {
    return switch (this) {
      case EUC_2D -> new PlaneMetric(points, RoundingMode.HALF_UP);
      case CEIL_2D -> new PlaneMetric(points, RoundingMode.UP);
      case EUC_3D -> new NormMetric(points, square -> Math.sqrt(square) + 0.5);
      case ATT -> new NormMetric(points, square -> Math.ceil(Math.sqrt(square / 10)));
      case MAN_2D, MAN_3D -> new NormMetric(points.under(Norm.MANHATTAN), sum -> sum + 0.5);
      case MAX_2D, MAX_3D -> new NormMetric(points.under(Norm.MAXIMUM), most -> most + 0.5);
      case GEO -> GeoMetric.ofDegreesAndMinutes(points);
      case GEOM ->
          new NormMetric(
              Sphere.place(points.map(Math::toRadians)),
              square -> GEOM_RADIUS * Sphere.arc(square) + 1);
      case XRAY1 -> new XrayMetric(points, 1, 1, 1);
      case XRAY2 -> new XrayMetric(points, 1.25, 1.5, 1.15);
    };
  }

  /**
   * Great-circle distances between latitudes and longitudes in decimal degrees.
   *
   * @param radius of the sphere, in the units to which distances are rounded
   */
  static Metric greatCircle(Points degrees, double radius) {
    Points onSphere = Sphere.place(degrees.map(Math::toRadians));
    return new NormMetric(onSphere, square -> radius * Sphere.arc(square) + 0.5);
  }

  /** A distance that grows with the points' separation, truncated to a whole number. */
  private record NormMetric(Points places, DoubleUnaryOperator ofSeparation) implements Metric {
    @Override
    public int size() {
      return places.size();
    }

    @Override
    public long between(int from, int to) {
      return (long) ofSeparation.applyAsDouble(places.separation(from, to));
    }

    @Override
    public double longest() {
      return ofSeparation.applyAsDouble(places.addAxis(0, places.span()));
    }

    @Override
    public Metric select(int[] cities) {
      return new NormMetric(places.select(cities), ofSeparation);
    }

    @Override
    public Optional<Points> points() {
      return Optional.of(places);
    }
  }
}
