package dev.kinbo.tsp.near;

import dev.kinbo.tsp.places.Points;
import java.util.Arrays;

/** Orders points along Hilbert's space-filling curve, by their first two coordinates. */
public final class HilbertCurve {
  /**
   * Cells along each side. More tell closer points apart; a place on the curve must fit 31 bits.
   */
  private static final int CELLS = 1 << 15;

  private HilbertCurve() {}

  public static int[] order(Points points) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    for (int point = 0; point < points.size(); point++) {
      low[0] = Math.min(low[0], points.coordinate(point, 0));
      low[1] = Math.min(low[1], points.coordinate(point, 1));
    }
    double scale = (CELLS - 1) / Math.max(Double.MIN_NORMAL * CELLS, points.span());
    long[] keys = new long[points.size()];
    for (int point = 0; point < keys.length; point++) {
      int x = (int) ((points.coordinate(point, 0) - low[0]) * scale);
      int y = (int) ((points.coordinate(point, 1) - low[1]) * scale);
      keys[point] = stepsTo(x, y) << 32 | point;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }

  /** How far along the curve a cell lies. */
  private static long stepsTo(int x, int y) {
    long steps = 0;
    for (int half = CELLS / 2; half > 0; half /= 2) {
      boolean right = (x & half) != 0;
      boolean up = (y & half) != 0;
      steps = 4 * steps + (right ? (up ? 2 : 3) : (up ? 1 : 0));
      if (!up) {
        int turnedX = right ? ~y : y;
        y = right ? ~x : x;
        x = turnedX;
      }
    }
    return steps;
  }
}
