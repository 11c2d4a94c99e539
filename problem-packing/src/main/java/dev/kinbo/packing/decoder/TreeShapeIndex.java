package dev.kinbo.packing.decoder;

import dev.kinbo.packing.util.Orders;
import java.util.Comparator;

/**
 * An index of any number of shapes, with queries in amortized O(log n).
 *
 * <p>The shapes are sorted once by width and once by height, so that each query is a range of one
 * list. Only {@link #firstWithin} limits two things freely: it sets aside each shape that it finds
 * too tall, which the falling height limit would never admit again.
 */
final class TreeShapeIndex implements ShapeIndex {
  private final SizeClasses heights;
  private final SortedShapes byWidth;
  private final SortedShapes byHeight;
  private final int[] order;

  /** The positions of the shapes that are not used up, but are missing from {@link #byWidth}. */
  private final int[] setAside;

  private int setAsideCount;
  private final int[] positions;

  TreeShapeIndex(int shapes, SizeClasses widths, SizeClasses heights) {
    this.heights = heights;
    byWidth = new SortedShapes(shapes, widths, heights);
    byHeight = new SortedShapes(shapes, heights, widths);
    order = new int[shapes];
    setAside = new int[shapes];
    positions = new int[shapes];
  }

  @Override
  public void reset(int[] newOrder) {
    for (int position = 0; position < order.length; position++) {
      order[position] = newOrder[position];
      positions[order[position]] = position;
    }
    byWidth.reset(positions);
    byHeight.reset(positions);
    setAsideCount = 0;
  }

  @Override
  public void remove(int shape) {
    positions[shape] = NONE;
    byWidth.set(shape, NONE);
    byHeight.set(shape, NONE);
  }

  @Override
  public void raiseLimit() {
    while (setAsideCount > 0) {
      int shape = order[setAside[--setAsideCount]];
      byWidth.set(shape, positions[shape]);
    }
  }

  @Override
  public int firstWithin(int maxWidth, int maxHeight) {
    int position = byWidth.firstUpTo(maxWidth);
    while (position != NONE && heights.of(order[position]) > maxHeight) {
      setAside[setAsideCount++] = position;
      byWidth.set(order[position], NONE);
      position = byWidth.firstUpTo(maxWidth);
    }
    return position;
  }

  @Override
  public int firstOfWidth(int width, int maxHeight) {
    return byWidth.first(width, 0, maxHeight);
  }

  @Override
  public int firstOfHeight(int maxWidth, int height) {
    return byHeight.first(height, 0, maxWidth);
  }

  @Override
  public int firstOfSize(int width, int height) {
    return byWidth.first(width, height - 1, height);
  }

  /** The shapes' positions in the order, listed by a major class and then by a minor one. */
  private static final class SortedShapes {
    private final SizeClasses minor;
    private final int[] shapeAt;
    private final int[] indexOf;

    /** Major class {@code c} takes the indices from {@code start[c]} to {@code start[c + 1]}. */
    private final int[] start;

    private final MinTree tree;

    SortedShapes(int shapes, SizeClasses major, SizeClasses minor) {
      this.minor = minor;
      shapeAt =
          Orders.sorted(shapes, Comparator.comparingInt(major::of).thenComparingInt(minor::of));
      indexOf = Orders.inverse(shapeAt);
      start = new int[major.count() + 2];
      for (int index = 0; index < shapes; index++) {
        start[major.of(shapeAt[index]) + 1] = index + 1;
      }
      tree = new MinTree(shapes);
    }

    void reset(int[] positions) {
      tree.fill(index -> positions[shapeAt[index]]);
    }

    void set(int shape, int position) {
      tree.set(indexOf[shape], position);
    }

    int firstUpTo(int maxMajor) {
      return tree.min(0, start[maxMajor + 1]);
    }

    int first(int major, int minorAbove, int maxMinor) {
      return tree.min(end(major, minorAbove), end(major, maxMinor));
    }

    /** The index after the last shape of a major class whose minor class is within a limit. */
    private int end(int major, int maxMinor) {
      int low = start[major];
      int high = start[major + 1];
      while (low < high) {
        int middle = (low + high) >>> 1;
        if (minor.of(shapeAt[middle]) <= maxMinor) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
