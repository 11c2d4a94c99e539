package dev.kinbo.packing.state;

import dev.kinbo.api.state.Journal;
import dev.kinbo.api.state.Permutation;
import dev.kinbo.api.state.State;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import org.jspecify.annotations.Nullable;

/**
 * A permutation that a decoder turns into a layout. It decodes only when asked for a value, and not
 * at all for a move whose delta it has just given.
 */
public abstract class PackingState implements State<Layout>, Permutation {
  /** What {@link #decode} returns when it gives up, and the limit that forbids it to. */
  protected static final long ABANDONED = Long.MAX_VALUE;

  private final Shapes shapes;
  private final Placements placements;
  private final ElementOrder order;
  private final Journal journal;
  private final DecodeCache results = new DecodeCache(result -> record(result, decodeInFull()));

  /** A permutation of {@code size} elements, which {@link #decode} turns into these placements. */
  protected PackingState(Placements placements, int size) {
    this.placements = placements;
    shapes = placements.shapes();
    order = new ElementOrder(size);
    journal = new Journal(order::undo);
  }

  /** Returns an order's cost, or {@link #ABANDONED} once it is sure to be {@code limit} or more. */
  protected abstract long decode(int[] elements, long limit);

  /** What the last decode placed. */
  protected final Placements placements() {
    return placements;
  }

  /** The violation of the last decode, which ran to its end. */
  protected long decodedViolation() {
    return 0;
  }

  /** The layout of the last decode, if it took a shortcut that {@link #layoutOf} would not. */
  protected @Nullable Layout unrepeatableLayout() {
    return null;
  }

  protected Layout layoutOf(int[] elements) {
    decode(elements, ABANDONED);
    return placements.toLayout();
  }

  /** The order that decodes to a layout, or to something like it. */
  protected int[] encode(Layout layout) {
    return shapes.orderOf(layout);
  }

  /** Of a piece's two shapes, the earlier in the order is the one that is placed. */
  protected final boolean precedesTwin(int shape) {
    return positionOf(shape) <= positionOf(shapes.twin(shape));
  }

  public final Shapes shapes() {
    return shapes;
  }

  /** Moves to a layout in which the shapes have this priority. No mark is open. */
  public void arrange(int[] shapeOrder) {
    setOrder(shapeOrder);
  }

  /** A copy of the permutation. */
  public final int[] order() {
    return order.elements().clone();
  }

  /** Replaces the permutation. No mark is open. */
  public final void setOrder(int[] elements) {
    order.set(elements);
    forget();
  }

  /** Drops what is known of the order, because it or the way to evaluate it has changed. */
  protected final void forget() {
    results.forget();
  }

  /** Runs the decoder on the order as it stands, for those who then look at what it placed. */
  protected final long decodeInFull() {
    return decode(order.elements(), ABANDONED);
  }

  @Override
  public final long cost() {
    return results.current().cost;
  }

  @Override
  public final long objective() {
    return results.current().objective;
  }

  @Override
  public final long violation() {
    return results.current().violation;
  }

  @Override
  public long recomputeCost() {
    return decodeInFull();
  }

  @Override
  public final Layout solution() {
    Layout kept = results.current().layout;
    return kept != null ? kept : layoutOf(order.elements());
  }

  @Override
  public final void load(Layout layout) {
    setOrder(encode(layout));
    PackingInstance instance = shapes.grid().instance();
    long height = layout.height(instance);
    if ((violation() > 0 || height < objective()) && layout.check(instance).feasible()) {
      // The decoder cannot match this layout, so it is the solution until the next move.
      DecodeResult current = results.current();
      current.layout = layout;
      current.objective = height;
      current.violation = 0;
    }
  }

  @Override
  public final void mark() {
    results.mark();
    journal.mark();
  }

  @Override
  public final void rollback() {
    journal.rollback();
    results.rollback();
  }

  @Override
  public final void commit() {
    journal.commit();
    results.commit();
  }

  @Override
  public final int size() {
    return order.elements().length;
  }

  @Override
  public final int positionOf(int element) {
    return order.positionOf(element);
  }

  @Override
  public final void swap(int first, int second) {
    apply(ElementOrder.swapMove(first, second));
  }

  @Override
  public final void insert(int from, int to) {
    apply(ElementOrder.insertMove(from, to));
  }

  @Override
  public final long swapDelta(int first, int second, long cutoff) {
    return delta(ElementOrder.swapMove(first, second), cutoff);
  }

  @Override
  public final long insertDelta(int from, int to, long cutoff) {
    return delta(ElementOrder.insertMove(from, to), cutoff);
  }

  private long delta(long move, long cutoff) {
    long before = cost();
    long limit = cutoff >= ABANDONED - before ? ABANDONED : before + cutoff;
    order.apply(move);
    long after = decode(order.elements(), limit);
    order.undo(move);
    if (after == ABANDONED) {
      return ABANDONED;
    }
    record(results.resultFor(move), after);
    return after - before;
  }

  private void apply(long move) {
    order.apply(move);
    journal.record(move);
    results.moved(move);
  }

  /** Fills in a result from the last decode, which ran to its end at this cost. */
  private void record(DecodeResult result, long cost) {
    result.cost = cost;
    result.objective = shapes.grid().objective(placements.height());
    result.violation = decodedViolation();
    result.layout = unrepeatableLayout();
  }
}
