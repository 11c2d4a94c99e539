package dev.kinbo.sheets.search;

import dev.kinbo.sheets.instance.SheetsInstance;

/** One thread's table of the ways in which pieces lie. Shape 2i is item i, and 2i + 1 it turned. */
final class Shapes {
  final long[] widths;
  final long[] heights;
  final double[] areas;

  /** Whether a shape may be used. A square that may lie as listed is never turned. */
  final boolean[] allowed;

  /** A shape of any size, which holds the offcut's place while positions are worked out. */
  final int placeholder;

  /** A gap that is narrower or lower than these takes no piece. */
  final long leastWidth;

  final long leastHeight;

  Shapes(SheetsInstance instance) {
    placeholder = 2 * instance.items().size();
    widths = new long[placeholder + 1];
    heights = new long[placeholder + 1];
    areas = new double[placeholder + 1];
    allowed = new boolean[placeholder];
    long narrowest = Long.MAX_VALUE;
    long lowest = Long.MAX_VALUE;
    for (int shape = 0; shape < placeholder; shape++) {
      int item = itemOf(shape);
      widths[shape] = instance.width(item, isRotated(shape));
      heights[shape] = instance.height(item, isRotated(shape));
      areas[shape] = instance.area(item);
      boolean repeats = isRotated(shape) && widths[shape] == heights[shape] && allowed[shape - 1];
      allowed[shape] = instance.items().get(item).mayLie(isRotated(shape)) && !repeats;
      if (allowed[shape]) {
        narrowest = Math.min(narrowest, widths[shape]);
        lowest = Math.min(lowest, heights[shape]);
      }
    }
    leastWidth = narrowest;
    leastHeight = lowest;
  }

  static int of(int item, boolean rotated) {
    return 2 * item + (rotated ? 1 : 0);
  }

  static int itemOf(int shape) {
    return shape >> 1;
  }

  static boolean isRotated(int shape) {
    return (shape & 1) == 1;
  }
}
