package dev.kinbo.packing.util;

import java.util.Comparator;
import java.util.function.IntToLongFunction;

/** Measures by which the largest shapes can be put first. No one of them is best everywhere. */
public enum SortKey {
  PERIMETER,
  HEIGHT,
  WIDTH,
  AREA,
  LONG_SIDE;

  public double of(long across, long along) {
    double width = (double) across;
    double height = (double) along;
    return switch (this) {
      case PERIMETER -> width + height;
      case HEIGHT -> height;
      case WIDTH -> width;
      case AREA -> Math.sqrt(width * height);
      case LONG_SIDE -> Math.max(width, height);
    };
  }

  /** The shapes from the largest down. Of two that tie, the wider comes first, then the taller. */
  public int[] order(int shapes, IntToLongFunction width, IntToLongFunction height) {
    Comparator<Integer> smallestFirst =
        Comparator.<Integer>comparingDouble(
                shape -> of(width.applyAsLong(shape), height.applyAsLong(shape)))
            .thenComparingLong(width::applyAsLong)
            .thenComparingLong(height::applyAsLong);
    return Orders.sorted(shapes, smallestFirst.reversed());
  }
}
