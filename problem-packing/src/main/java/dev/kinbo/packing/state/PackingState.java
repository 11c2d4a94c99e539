package dev.kinbo.packing.state;

import dev.kinbo.api.state.Journal;
import dev.kinbo.api.state.Permutation;
import dev.kinbo.api.state.State;
import dev.kinbo.packing.Layout;
import dev.kinbo.packing.PackingInstance;
import dev.kinbo.packing.PackingProblem;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A permutation that a decoder turns into a layout. It decodes only when asked for a value, and not
 * at all for a move whose delta it has just given.
 */
public abstract class PackingState implements State<Layout>, Permutation {
  /** What {@link #decode} returns when it gives up, and the limit that forbids it to. */
  static final long ABANDONED = Long.MAX_VALUE;

  private static final long NO_MOVE = -1;
  private static final int POSITION_BITS = 30;
  private static final long INSERT = 1L << (2 * POSITION_BITS);

  private final Shapes shapes;
  private final int[] order;
  private final int[] positions;
  private final Journal journal = new Journal(this::undo);
  private final Deque<Evaluation> marks = new ArrayDeque<>();
  private final Evaluation current = new Evaluation();

  /** The evaluation that {@link #triedMove} would give the order as it stands. */
  private final Evaluation tried = new Evaluation();

  private long triedMove = NO_MOVE;

  /** What is known of one order. */
  static final class Evaluation {
    boolean known;
    long cost;
    long objective;
    long violation;

    /** Stands in for the order's own layout until the next move, as a lower loaded one does. */
    @Nullable Layout pinned;

    Evaluation copy(Evaluation other) {
      known = other.known;
      cost = other.cost;
      objective = other.objective;
      violation = other.violation;
      pinned = other.pinned;
      return this;
    }
  }

  PackingState(Shapes shapes, int size) {
    this.shapes = shapes;
    order = IntStream.range(0, size).toArray();
    positions = order.clone();
  }

  /** Returns an order's cost, or {@link #ABANDONED} once it is sure to be {@code limit} or more. */
  abstract long decode(int[] elements, long limit);

  /** What the last decode placed. */
  abstract Placements placements();

  /** The violation of the last decode, which ran to its end. */
  abstract long decodedViolation();

  /** The layout of the last decode, if it took a shortcut that {@link #layoutOf} would not. */
  @Nullable Layout unrepeatableLayout() {
    return null;
  }

  Layout layoutOf(int[] elements) {
    decode(elements, ABANDONED);
    return placements().toLayout();
  }

  /** The order that decodes to a layout, or to something like it. */
  int[] encode(Layout layout) {
    return shapes.orderOf(layout);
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
    return order.clone();
  }

  /** Replaces the permutation. No mark is open. */
  public final void setOrder(int[] elements) {
    for (int position = 0; position < order.length; position++) {
      put(position, elements[position]);
    }
    forget();
  }

  /** Drops what is known of the order, because it or the way to evaluate it has changed. */
  final void forget() {
    current.known = false;
    current.pinned = null;
    triedMove = NO_MOVE;
  }

  /** Runs the decoder on the order as it stands, for those who then look at what it placed. */
  final long decodeInFull() {
    return decode(order, ABANDONED);
  }

  @Override
  public final long cost() {
    return evaluation().cost;
  }

  @Override
  public final long objective() {
    return evaluation().objective;
  }

  @Override
  public final long violation() {
    return evaluation().violation;
  }

  @Override
  public long recomputeCost() {
    return decodeInFull();
  }

  @Override
  public final Layout solution() {
    Layout pinned = evaluation().pinned;
    return pinned != null ? pinned : layoutOf(order);
  }

  @Override
  public final void load(Layout layout) {
    setOrder(encode(layout));
    PackingInstance instance = shapes.grid().instance();
    long height = layout.height(instance);
    if ((violation() > 0 || height < objective())
        && new PackingProblem().check(instance, layout).feasible()) {
      current.pinned = layout;
      current.objective = height;
      current.violation = 0;
    }
  }

  @Override
  public final void mark() {
    marks.push(new Evaluation().copy(evaluation()));
    journal.mark();
  }

  @Override
  public final void rollback() {
    journal.rollback();
    current.copy(marks.pop());
    triedMove = NO_MOVE;
  }

  @Override
  public final void commit() {
    journal.commit();
    marks.pop();
  }

  @Override
  public final int size() {
    return order.length;
  }

  @Override
  public final int positionOf(int element) {
    return positions[element];
  }

  @Override
  public final void swap(int first, int second) {
    apply(move(first, second));
  }

  @Override
  public final void insert(int from, int to) {
    apply(INSERT | move(from, to));
  }

  @Override
  public final long swapDelta(int first, int second, long cutoff) {
    return delta(move(first, second), cutoff);
  }

  @Override
  public final long insertDelta(int from, int to, long cutoff) {
    return delta(INSERT | move(from, to), cutoff);
  }

  private Evaluation evaluation() {
    if (!current.known) {
      record(current, decodeInFull());
    }
    return current;
  }

  private void record(Evaluation evaluation, long cost) {
    evaluation.known = true;
    evaluation.cost = cost;
    evaluation.objective = shapes.grid().objective(placements().height());
    evaluation.violation = decodedViolation();
    evaluation.pinned = unrepeatableLayout();
  }

  private long delta(long move, long cutoff) {
    long before = cost();
    redo(move);
    long after = decode(order, cutoff >= ABANDONED - before ? ABANDONED : before + cutoff);
    undo(move);
    if (after == ABANDONED) {
      return ABANDONED;
    }
    record(tried, after);
    triedMove = move;
    return after - before;
  }

  private void apply(long move) {
    boolean evaluated = move == triedMove;
    redo(move);
    journal.record(move);
    forget();
    if (evaluated) {
      current.copy(tried);
    }
  }

  private static long move(int from, int to) {
    return (long) from << POSITION_BITS | to;
  }

  private void redo(long move) {
    shift(move >= INSERT, position(move >> POSITION_BITS), position(move));
  }

  private void undo(long move) {
    shift(move >= INSERT, position(move), position(move >> POSITION_BITS));
  }

  private static int position(long bits) {
    return (int) bits & ((1 << POSITION_BITS) - 1);
  }

  private void shift(boolean isInsert, int from, int to) {
    int moving = order[from];
    int step = isInsert ? Integer.signum(to - from) : to - from;
    for (int position = from; position != to; position += step) {
      put(position, order[position + step]);
    }
    put(to, moving);
  }

  private void put(int position, int element) {
    order[position] = element;
    positions[element] = position;
  }
}
