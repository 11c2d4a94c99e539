package dev.kinbo.tsp.places;

import dev.kinbo.api.InputException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Refuses x and y that are probably degrees, as a GIS exports them. */
final class DegreeLikeness {
  /** The degrees that a continent spans. */
  private static final double WIDEST = 70;

  private DegreeLikeness() {}

  /**
   * Degrees have decimals, fit the globe, and lie far from 0 for their spread. A drawing does not.
   */
  static void refuseAny(Points points, String x, String y, String file) {
    DoubleSummaryStatistics xs = Arrays.stream(points.axis(0)).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(points.axis(1)).summaryStatistics();
    boolean xIsLongitude = reach(xs) <= 180 && reach(ys) <= 90;
    if ((xIsLongitude || (reach(ys) <= 180 && reach(xs) <= 90))
        && Math.max(spread(xs), spread(ys)) <= WIDEST
        && (isOffCenter(xs) || isOffCenter(ys))
        && points.size() > 2
        && IntStream.range(0, points.size()).filter(point -> hasFineDecimals(points, point)).count()
                * 2
            > points.size()) {
      throw new InputException(
          "%s: %s and %s look like degrees. If they are, add --column 'lon=%s' --column 'lat=%s'; if they lie on a plane, --column 'x=%s'."
              .formatted(file, x, y, xIsLongitude ? x : y, xIsLongitude ? y : x, x));
    }
  }

  private static boolean hasFineDecimals(Points points, int point) {
    return IntStream.range(0, 2)
        .mapToDouble(axis -> 20 * points.coordinate(point, axis))
        .anyMatch(twentieths -> Math.abs(twentieths - Math.rint(twentieths)) > 1e-9);
  }

  private static boolean isOffCenter(DoubleSummaryStatistics axis) {
    return reach(axis) - spread(axis) > Math.max(1, spread(axis));
  }

  private static double reach(DoubleSummaryStatistics axis) {
    return Math.max(-axis.getMin(), axis.getMax());
  }

  private static double spread(DoubleSummaryStatistics axis) {
    return axis.getMax() - axis.getMin();
  }
}
