package dev.kinbo.packing.state;

import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;

/**
 * An instance as the decoders see it: plain strip packing in whole cells. Immutable.
 *
 * <p>Each piece grows by the kerf, and so does the strip, which also loses its margins. A cell is
 * the largest that measures every piece, which tightens the bound and makes "one lower" a real
 * step.
 */
public final class Grid {
  /** Costs stay below this, far enough under 2^53 for sums of areas as doubles to be safe. */
  private static final double MAX_COST = 0x1p42;

  private final PackingInstance instance;
  private final long cellWidth;
  private final long cellHeight;
  private final long width;
  private final long stackedHeight;
  private final long bound;
  private final double costPerCell;

  /** Makes the grid of an instance whose parts all fit. */
  public Grid(PackingInstance instance) {
    this.instance = instance;
    long across = 0;
    long along = 0;
    long stacked = 0;
    for (int part = 0; part < instance.parts().size(); part++) {
      long tallest = 0;
      for (boolean rotated : new boolean[] {false, true}) {
        if (allows(part, rotated)) {
          long height = instance.height(part, rotated) + instance.kerf();
          across = gcd(across, instance.width(part, rotated) + instance.kerf());
          along = gcd(along, height);
          tallest = Math.max(tallest, height);
        }
      }
      stacked += tallest * instance.parts().get(part).quantity();
    }
    cellWidth = across;
    cellHeight = along;
    width = (instance.stripWidth() - 2 * instance.margin() + instance.kerf()) / cellWidth;
    stackedHeight = stacked / cellHeight;
    costPerCell = Math.min(1, MAX_COST / width / stackedHeight);
    bound = LowerBound.of(this);
  }

  public PackingInstance instance() {
    return instance;
  }

  /** Whether a part is ever placed this way round. A square is never turned. */
  public boolean allows(int part, boolean rotated) {
    boolean square = instance.width(part, false) == instance.height(part, false);
    return instance.fits(part, rotated) && (!rotated || (!square && instance.mayRotate(part)));
  }

  /** The strip's width in cells. */
  public long width() {
    return width;
  }

  /** A part's width in cells, for a way round that is allowed. */
  public long width(int part, boolean rotated) {
    return (instance.width(part, rotated) + instance.kerf()) / cellWidth;
  }

  /** A part's height in cells, for a way round that is allowed. */
  public long height(int part, boolean rotated) {
    return (instance.height(part, rotated) + instance.kerf()) / cellHeight;
  }

  /** A part's area in cells. */
  public double area(int part) {
    boolean rotated = !allows(part, false);
    return (double) width(part, rotated) * height(part, rotated);
  }

  /** No layout is lower than this many cells. */
  public long bound() {
    return bound;
  }

  /** No decoded layout is higher than this many cells. */
  public long stackedHeight() {
    return stackedHeight;
  }

  /** The objective of a layout that is so many cells high. */
  public long objective(long height) {
    return height * cellHeight - instance.kerf() + 2 * instance.margin();
  }

  /** The fewest cells of height that give at least this objective. */
  public long heightOf(long objective) {
    return -Math.floorDiv(2 * instance.margin() - instance.kerf() - objective, cellHeight);
  }

  /** An area as a cost: its cells, unless they are too many to count. Positive if the area is. */
  public long cost(double area) {
    return (long) Math.ceil(area * costPerCell);
  }

  /** A width in cells, in the units of the instance. */
  public long toUnitsAcross(long cells) {
    return cells * cellWidth;
  }

  Placement placement(int part, long x, long y, boolean rotated) {
    long margin = instance.margin();
    return new Placement(part, margin + x * cellWidth, margin + y * cellHeight, rotated);
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}
