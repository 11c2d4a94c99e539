package dev.kinbo.routing.instance;

import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Distance;
import dev.kinbo.tsp.metric.Points;
import java.util.Arrays;

/** The conventions for rounding a distance in the plane. Published results depend on them. */
public enum Rounding {
  /** Whichever is usual for the file. */
  AUTO(0, "as the file has them"),
  NEAREST(0, "rounded to the nearest whole number"),
  TENTHS(1, "truncated to one decimal"),
  EXACT(6, "exact to six decimals");

  private final int decimals;
  final String description;

  Rounding(int decimals, String description) {
    this.decimals = decimals;
    this.description = description;
  }

  TspInstance measure(Points plane) {
    double unit = Math.pow(10, decimals);
    double[] x = new double[plane.size()];
    double[] y = new double[plane.size()];
    Arrays.setAll(x, point -> unit * plane.coordinate(point, 0));
    Arrays.setAll(y, point -> unit * plane.coordinate(point, 1));
    Points scaled = Points.of(x, y);
    return TspInstance.of(
            this == TENTHS ? Distance.truncated(scaled) : Distance.EUC_2D.over(scaled))
        .withScale(decimals);
  }
}
