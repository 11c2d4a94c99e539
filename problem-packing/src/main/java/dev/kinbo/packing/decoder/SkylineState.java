package dev.kinbo.packing.decoder;

import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import java.util.stream.IntStream;

/**
 * An order of the shapes, decoded by {@link BestFit}.
 *
 * <p>At first every piece is placed, and the cost is the overshoot above the lower bound. Under a
 * target height the pieces that do not fit are left out, and their area is both cost and violation.
 */
public final class SkylineState extends PackingState {
  public static final long NO_TARGET = -1;

  private final Grid grid;
  private final BestFit decoder;
  private long target = NO_TARGET;
  private long steps;

  public SkylineState(Shapes shapes) {
    this(shapes, new BestFit(shapes));
  }

  private SkylineState(Shapes shapes, BestFit decoder) {
    super(decoder.placements(), shapes.count());
    this.decoder = decoder;
    grid = shapes.grid();
    setOrder(shapes.byPerimeter());
  }

  /** Sets the target height in cells, or {@link #NO_TARGET}. No mark is open. */
  public void aimAt(long height) {
    if (height != target) {
      target = height;
      forget();
    }
  }

  /** The shapes that are left out or, with no target, that reach the very top. Costs a decode. */
  public int[] troublemakers() {
    decodeInFull();
    Placements placed = placements();
    if (!placed.complete()) {
      return IntStream.range(0, size()).filter(decoder::isLeft).toArray();
    }
    return IntStream.range(0, placed.count())
        .filter(i -> placed.y(i) + shapes().height(placed.shape(i)) == placed.height())
        .map(placed::shape)
        .distinct()
        .toArray();
  }

  /** How many valleys all decodes so far have dealt with: a measure of work that repeats. */
  public long steps() {
    return steps;
  }

  @Override
  protected long decode(int[] order, long limit) {
    decoder.start(order);
    return target == NO_TARGET ? placeAll(limit) : placeUnderTarget(limit);
  }

  private long placeAll(long limit) {
    decoder.open(0, 0, grid.width(), grid.stackedHeight());
    for (; decoder.canGoOn(); steps++) {
      decoder.step();
      if (placements().overshoot() >= limit) {
        return ABANDONED;
      }
    }
    return placements().overshoot();
  }

  private long placeUnderTarget(long limit) {
    decoder.open(0, 0, grid.width(), target);
    double slack = (double) grid.width() * target - shapes().area();
    for (double waste = 0; decoder.canGoOn(); steps++) {
      decoder.step();
      if (decoder.waste() > waste) {
        waste = decoder.waste();
        // Each cell wasted beyond the slack is a cell of some piece left out.
        if (grid.cost(waste - slack) > limit) {
          return ABANDONED;
        }
      }
    }
    return decodedViolation();
  }

  @Override
  protected long decodedViolation() {
    return grid.cost(placements().areaLeft());
  }
}
