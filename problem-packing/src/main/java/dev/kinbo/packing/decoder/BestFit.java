package dev.kinbo.packing.decoder;

import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;

/**
 * The best-fit skyline decoder, in O(n log n), after Wei, Hu, Leung and Zhang's ISH.
 *
 * <p>The lowest valley gets the piece that matches most of its width and its walls, the earliest in
 * the order on a tie. A valley that takes no piece is given up as waste.
 */
public final class BestFit {
  private final Shapes shapes;
  private final SizeClasses widths;
  private final SizeClasses heights;
  private final ShapeIndex remaining;
  private final Skyline skyline;
  private final Placements placements;
  private final int[] piecesLeft;
  private int[] order = {};
  private double waste;

  public BestFit(Shapes shapes) {
    this(shapes, shapes.count() <= BitShapeIndex.MAX_SHAPES);
  }

  BestFit(Shapes shapes, boolean useBits) {
    this.shapes = shapes;
    widths = new SizeClasses(shapes.count(), shapes::width);
    heights = new SizeClasses(shapes.count(), shapes::height);
    remaining =
        useBits
            ? new BitShapeIndex(shapes.count(), widths, heights)
            : new TreeShapeIndex(shapes.count(), widths, heights);
    skyline = new Skyline(shapes.pieces());
    placements = new Placements(shapes);
    piecesLeft = new int[shapes.lots()];
  }

  /** Starts a decode with nothing placed. The order must not change until it ends. */
  public void start(int[] shapeOrder) {
    order = shapeOrder;
    remaining.reset(order);
    placements.truncate(0);
    waste = 0;
    for (int lot = 0; lot < piecesLeft.length; lot++) {
      piecesLeft[lot] = shapes.quantity(lot);
    }
  }

  /** Puts as many of the remaining pieces as it can in an empty box. */
  public void fill(long x, long y, long width, long height) {
    open(x, y, width, height);
    while (canGoOn()) {
      step();
    }
  }

  /** What is placed. It changes as the decode goes on. */
  public Placements placements() {
    return placements;
  }

  /** Whether some of a shape's lot is still to be placed. */
  public boolean isLeft(int shape) {
    return piecesLeft[shapes.lot(shape)] > 0;
  }

  /** Turns to an empty box, to be filled by {@link #step}. */
  void open(long x, long y, long width, long height) {
    skyline.open(x, y, width, height);
    remaining.raiseLimit();
  }

  boolean canGoOn() {
    return skyline.hasValley() && !placements.complete();
  }

  /** The area given up since the start. */
  double waste() {
    return waste;
  }

  /** Puts a piece in the lowest valley, or gives that valley up. */
  void step() {
    int valley = skyline.takeLowest();
    long gap = skyline.width(valley);
    long leftWall = skyline.leftWall(valley);
    long rightWall = skyline.rightWall(valley);
    long lowWall = Math.min(leftWall, rightWall);
    int position = choose(gap, Math.max(leftWall, rightWall), lowWall, skyline.headroom(valley));
    if (position == ShapeIndex.NONE) {
      waste += (double) gap * lowWall;
      skyline.cover(valley, gap, lowWall, true);
      return;
    }
    int shape = order[position];
    long y = skyline.level(valley);
    long x =
        skyline.cover(valley, shapes.width(shape), shapes.height(shape), leftWall >= rightWall);
    placements.add(shape, x, y);
    if (--piecesLeft[shapes.lot(shape)] == 0) {
      remaining.remove(shape);
      remaining.remove(shapes.twin(shape));
    }
  }

  private int choose(long gap, long highWall, long lowWall, long headroom) {
    int maxHeight = heights.atMost(headroom);
    int width = widths.exactly(gap);
    int spanning = remaining.firstOfWidth(width, maxHeight);
    if (spanning != ShapeIndex.NONE) {
      int flush = remaining.firstOfSize(width, heights.exactly(highWall));
      if (flush == ShapeIndex.NONE) {
        flush = remaining.firstOfSize(width, heights.exactly(lowWall));
      }
      if (flush == ShapeIndex.NONE) {
        flush = remaining.firstOfSize(width, heights.exactly(headroom));
      }
      return flush == ShapeIndex.NONE ? spanning : flush;
    }
    int maxWidth = widths.atMost(gap);
    int flush = remaining.firstOfHeight(maxWidth, heights.exactly(highWall));
    return flush == ShapeIndex.NONE ? remaining.firstWithin(maxWidth, maxHeight) : flush;
  }
}
