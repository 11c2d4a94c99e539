package dev.kinbo.packing.state;

/**
 * An order of the shapes, decoded by a rule that places one piece at a time. The cost is the
 * overshoot above the lower bound. Of a piece's two shapes, the earlier is used.
 */
public final class PlacerState extends PackingState {
  /** A rule for where the next piece goes. One thread uses it. */
  @FunctionalInterface
  public interface Placer {
    /**
     * Adds one piece of a shape to those placed, within the strip and overlapping none. Lengths are
     * in the {@link Grid}'s cells, which allow for kerf and margins. A decode begins with none
     * placed, may end at any piece, and must give the same layout each time for one order.
     */
    void place(int shape, Placements placed);
  }

  private final Placer placer;

  public PlacerState(Shapes shapes, Placer placer) {
    super(new Placements(shapes), shapes.count());
    this.placer = placer;
    setOrder(shapes.byPerimeter());
  }

  @Override
  protected long decode(int[] order, long limit) {
    placements().truncate(0);
    for (int shape : order) {
      if (precedesTwin(shape)) {
        placeLot(shape);
        if (placements().overshoot() >= limit) {
          return ABANDONED;
        }
      }
    }
    return placements().overshoot();
  }

  private void placeLot(int shape) {
    for (int left = shapes().quantity(shapes().lot(shape)); left > 0; left--) {
      int before = placements().count();
      placer.place(shape, placements());
      if (placements().count() != before + 1) {
        throw new IllegalStateException("a placer must add exactly one piece in each call");
      }
    }
  }
}
