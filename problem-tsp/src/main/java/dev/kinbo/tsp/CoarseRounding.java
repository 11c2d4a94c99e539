package dev.kinbo.tsp;

import dev.kinbo.api.Context;
import dev.kinbo.tsp.metric.Metric;
import dev.kinbo.tsp.metric.Points;
import java.util.stream.IntStream;

/** Warns of cities so close together that whole distances no longer tell good tours from bad. */
final class CoarseRounding {
  /** The cities whose distances to all others are looked at. */
  private static final int SAMPLE = 16;

  /** Where a typical edge is longer than this, few round to 0, and none is looked at. */
  private static final double FINE_EDGE = 2;

  /** What {@link Metric#longest} gives for the unit square. */
  private static final double UNIT_SQUARE = 3;

  private CoarseRounding() {}

  static void warnOfAny(Metric metric, Context context) {
    if (metric.longest() > FINE_EDGE * 2 * Math.sqrt(metric.size())) {
      return;
    }
    Points points = metric.points().orElse(null);
    if (points == null || points.span() == 0) {
      return;
    }
    String remedy =
        " Scale the coordinates up, such as by 1000, or give them as an x,y table, which uses true"
            + " distances.";
    if (IntStream.range(1, metric.size()).allMatch(city -> metric.between(0, city) == 0)) {
      context.warn(
          "Every distance from the first city rounds to 0, so lengths mean little." + remedy);
    } else if (oftenRoundsToZero(metric, points)
        || (metric.longest() <= UNIT_SQUARE && hasFractions(points))) {
      context.warn("Many distances round to 0 or 1, so lengths mean little." + remedy);
    }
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
