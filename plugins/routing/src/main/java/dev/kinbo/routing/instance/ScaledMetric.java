package dev.kinbo.routing.instance;

import dev.kinbo.tsp.places.Metric;
import java.util.OptionalLong;

/** Distances in another unit, or as times at a speed, each rounded to a whole number. */
record ScaledMetric(Metric base, double factor) implements Metric {
  static Metric of(Metric base, double factor) {
    return factor == 1 ? base : new ScaledMetric(base, factor);
  }

  @Override
  public int size() {
    return base.size();
  }

  @Override
  public long between(int from, int to) {
    return scaled(base.between(from, to));
  }

  @Override
  public OptionalLong noRoad() {
    return base.noRoad().stream().map(this::scaled).findAny();
  }

  @Override
  public boolean hasRoad(int from, int to) {
    return base.hasRoad(from, to);
  }

  private long scaled(long distance) {
    return (long) (factor * (double) distance + 0.5);
  }

  @Override
  public double longest() {
    return factor * base.longest() + 1;
  }

  @Override
  public Metric select(int[] places) {
    return new ScaledMetric(base.select(places), factor);
  }

  @Override
  public boolean symmetric() {
    return base.symmetric();
  }
}
