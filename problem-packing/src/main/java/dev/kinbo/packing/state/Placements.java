package dev.kinbo.packing.state;

import dev.kinbo.packing.strip.Layout;

/** The shapes that a decoder has placed so far, in cells. Reused from one decode to the next. */
public final class Placements {
  private final Shapes shapes;
  private final int[] placed;
  private final long[] xs;
  private final long[] ys;
  private int count;
  private long height;
  private double area;
  private double areaAboveBound;

  public Placements(Shapes shapes) {
    this.shapes = shapes;
    placed = new int[shapes.pieces()];
    xs = new long[shapes.pieces()];
    ys = new long[shapes.pieces()];
  }

  public void add(int shape, long x, long y) {
    placed[count] = shape;
    xs[count] = x;
    ys[count++] = y;
    long top = y + shapes.height(shape);
    long above = Math.max(0, top - Math.max(y, shapes.grid().bound()));
    height = Math.max(height, top);
    area += shapes.area(shape);
    areaAboveBound += (double) shapes.width(shape) * above;
  }

  /** Forgets all but the first placements. */
  public void truncate(int kept) {
    count = 0;
    height = 0;
    area = 0;
    areaAboveBound = 0;
    while (count < kept) {
      add(placed[count], xs[count], ys[count]);
    }
  }

  public int count() {
    return count;
  }

  public int shape(int index) {
    return placed[index];
  }

  public long x(int index) {
    return xs[index];
  }

  public long y(int index) {
    return ys[index];
  }

  public long height() {
    return height;
  }

  public boolean complete() {
    return count == placed.length;
  }

  /** The area of the pieces that are still to be placed: 0 only if there are none. */
  public double areaLeft() {
    return complete() ? 0 : Math.max(1, shapes.area() - area);
  }

  /**
   * Strip width * (height - bound), plus the area of the pieces above the bound. Unlike the height,
   * it tells layouts of one height apart. It never falls as pieces are added, so a decode can give
   * up on it.
   */
  public long overshoot() {
    Grid grid = shapes.grid();
    return grid.cost((double) grid.width() * Math.max(0, height - grid.bound()) + areaAboveBound);
  }

  Shapes shapes() {
    return shapes;
  }

  public Layout toLayout() {
    return shapes.toLayout(this);
  }
}
