package dev.kinbo.packing.util;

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
    return Orders.sorted(
        shapes,
        (a, b) -> {
          int byKey =
              Double.compare(
                  of(width.applyAsLong(b), height.applyAsLong(b)),
                  of(width.applyAsLong(a), height.applyAsLong(a)));
          int byWidth = Long.compare(width.applyAsLong(b), width.applyAsLong(a));
          int byHeight = Long.compare(height.applyAsLong(b), height.applyAsLong(a));
          return byKey != 0 ? byKey : byWidth != 0 ? byWidth : byHeight;
        });
  }
}
