package dev.kinbo.tsp.places;

import java.util.stream.IntStream;

/** Finds cities so close together that whole distances do not tell near from far. */
final class CoarseRounding {
  /** The cities whose distances to all others are looked at. */
  private static final int SAMPLE = 16;

  /** Where a typical edge is longer than this, few round to 0, and none is looked at. */
  private static final double FINE_EDGE = 2;

  /** What {@link Metric#longest} gives for the unit square. */
  private static final double UNIT_SQUARE = 3;

  private CoarseRounding() {}

  static boolean affects(Metric metric) {
    if (metric.longest() > FINE_EDGE * 2 * Math.sqrt(metric.size())) {
      return false;
    }
    Points points = metric.points().orElse(null);
    return points != null
        && points.span() > 0
        && (IntStream.range(1, metric.size()).allMatch(city -> metric.between(0, city) == 0)
            || oftenRoundsToZero(metric, points)
            || (metric.longest() <= UNIT_SQUARE && hasFractions(points)));
  }

  private static boolean oftenRoundsToZero(Metric metric, Points points) {
    int size = metric.size();
    int sample = Math.min(SAMPLE, size);
    long merged =
        IntStream.range(0, sample)
            .map(i -> i * (size / sample))
            .filter(
                a ->
                    IntStream.range(0, size)
                        .anyMatch(b -> metric.between(a, b) == 0 && points.separation(a, b) > 0))
            .count();
    return 4 * merged >= sample;
  }

  private static boolean hasFractions(Points points) {
    return IntStream.range(0, points.size())
        .anyMatch(
            city -> points.coordinate(city, 0) % 1 != 0 || points.coordinate(city, 1) % 1 != 0);
  }
}
