package dev.kinbo.packing.internal;

import dev.kinbo.packing.state.Shapes;

/** Measures by which the largest shapes can be put first. No one of them is best everywhere. */
public enum SortKey {
  PERIMETER,
  HEIGHT,
  WIDTH,
  AREA,
  LONG_SIDE;

  public double of(Shapes shapes, int shape) {
    double width = (double) shapes.width(shape);
    double height = (double) shapes.height(shape);
    return switch (this) {
      case PERIMETER -> width + height;
      case HEIGHT -> height;
      case WIDTH -> width;
      case AREA -> Math.sqrt(width * height);
      case LONG_SIDE -> Math.max(width, height);
    };
  }

  /** The shapes from the largest down. Of two that tie, the wider comes first, then the taller. */
  public int[] order(Shapes shapes) {
    return Orders.sorted(
        shapes.count(),
        (a, b) -> {
          int byKey = Double.compare(of(shapes, b), of(shapes, a));
          int byWidth = Long.compare(shapes.width(b), shapes.width(a));
          int byHeight = Long.compare(shapes.height(b), shapes.height(a));
          return byKey != 0 ? byKey : byWidth != 0 ? byWidth : byHeight;
        });
  }
}
