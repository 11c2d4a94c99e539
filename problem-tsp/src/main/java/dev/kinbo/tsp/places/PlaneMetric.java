package dev.kinbo.tsp.places;

import java.math.RoundingMode;
import java.util.Optional;

/** Euclidean distance in the plane: the common case, kept small enough to inline. */
final class PlaneMetric implements Metric {
  private final Points points;
  private final double[] coordinates;
  private final RoundingMode rounding;
  private final boolean roundsUp;

  /** What is added before the fraction is cut off. */
  private final double lift;

  /** Rounds up, half up or down. */
  PlaneMetric(Points points, RoundingMode rounding) {
    this.points = points;
    this.coordinates = points.coordinates;
    this.rounding = rounding;
    roundsUp = rounding == RoundingMode.UP;
    lift = rounding == RoundingMode.HALF_UP ? 0.5 : 0;
  }

  @Override
  public int size() {
    return points.size();
  }

  @Override
  public long between(int from, int to) {
    double exact = Math.sqrt(square(from, to));
    return (long) (roundsUp ? Math.ceil(exact) : exact + lift);
  }

  @Override
  public boolean mayBeBelow(int from, int to, long limit) {
    return square(from, to) < (double) limit * (double) limit;
  }

  private double square(int from, int to) {
    double dx = coordinates[2 * from] - coordinates[2 * to];
    double dy = coordinates[2 * from + 1] - coordinates[2 * to + 1];
    return dx * dx + dy * dy;
  }

  @Override
  public double longest() {
    return points.span() + 1;
  }

  @Override
  public Metric select(int[] cities) {
    return new PlaneMetric(points.select(cities), rounding);
  }

  @Override
  public Optional<Points> points() {
    return Optional.of(points);
  }
}
