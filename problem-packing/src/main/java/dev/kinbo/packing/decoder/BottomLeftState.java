package dev.kinbo.packing.decoder;

import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * An order of the shapes, decoded by Baker, Coffman and Rivest's bottom-left rule: each piece in
 * turn goes to the lowest place where it fits, and the leftmost of those. Holes count.
 *
 * <p>A decode resumes at the first piece that differs from the one before, and gives up when its
 * overshoot reaches the limit. Of a piece's two shapes, the earlier is used.
 */
public final class BottomLeftState extends PackingState {
  /**
   * A decode asks whether time has run out after each so many pieces. Fewer stop it sooner, and
   * read the clock more often.
   */
  private static final int PIECES_PER_CHECK = 1024;

  private final BooleanSupplier expired;
  private final FreeSpace free;
  private final int[] sequence;

  /** How many of the placements {@link #free} has followed. */
  private int resumable;

  /** Once {@code expired}, a long decode puts its remaining pieces on shelves, to end in time. */
  public BottomLeftState(Shapes shapes, BooleanSupplier expired) {
    super(new Placements(shapes), shapes.count());
    this.expired = expired;
    sequence = new int[shapes.pieces()];
    free =
        new FreeSpace(
            shapes.grid().width(),
            shapes.grid().stackedHeight(),
            IntStream.range(0, size()).mapToLong(shapes::width).min().orElseThrow(),
            IntStream.range(0, size()).mapToLong(shapes::height).min().orElseThrow(),
            shapes.pieces());
    setOrder(shapes.byPerimeter());
  }

  @Override
  public long recomputeCost() {
    long known = cost();
    resumable = 0;
    long fresh = super.recomputeCost();
    return expired.getAsBoolean() ? known : fresh;
  }

  @Override
  protected Layout layoutOf(int[] order) {
    decode(order, ABANDONED, () -> false);
    return placements().toLayout();
  }

  @Override
  protected @Nullable Layout unrepeatableLayout() {
    return resumable < placements().count() ? placements().toLayout() : null;
  }

  @Override
  protected long decode(int[] order, long limit) {
    return decode(order, limit, expired);
  }

  private long decode(int[] order, long limit, BooleanSupplier mustHurry) {
    rewindToFirstChange(order);
    for (int placed = 1; !placements().complete(); placed++) {
      if (placements().overshoot() >= limit) {
        return ABANDONED;
      }
      if (placed % PIECES_PER_CHECK == 0 && mustHurry.getAsBoolean()) {
        shelveTheRest();
      } else {
        place(sequence[resumable++]);
      }
    }
    return placements().overshoot();
  }

  private void rewindToFirstChange(int[] order) {
    int count = 0;
    for (int shape : order) {
      if (precedesTwin(shape)) {
        sequence[count++] = shape;
      }
    }
    int same = 0;
    while (same < resumable && sequence[same] == placements().shape(same)) {
      same++;
    }
    resumable = same;
    placements().truncate(same);
    free.rewind(same);
  }

  private void place(int shape) {
    long width = shapes().width(shape);
    long height = shapes().height(shape);
    int rectangle = free.bottomLeft(width, height);
    long x = free.x(rectangle);
    long y = free.y(rectangle);
    free.occupy(x, y, x + width, y + height);
    placements().add(shape, x, y);
  }

  private void shelveTheRest() {
    long x = 0;
    long shelf = placements().height();
    while (!placements().complete()) {
      int shape = sequence[placements().count()];
      if (x + shapes().width(shape) > shapes().grid().width()) {
        x = 0;
        shelf = placements().height();
      }
      placements().add(shape, x, shelf);
      x += shapes().width(shape);
    }
  }
}
