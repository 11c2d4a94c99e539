package dev.kinbo.routing.instance;

import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.math.RoundingMode;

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

  Places measure(Points plane) {
    return Places.inPlane(
        plane, decimals, this == TENTHS ? RoundingMode.DOWN : RoundingMode.HALF_UP);
  }
}
