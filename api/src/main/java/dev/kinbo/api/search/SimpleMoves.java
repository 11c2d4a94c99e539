package dev.kinbo.api.search;

import dev.kinbo.api.state.State;
import java.util.random.RandomGenerator;

/**
 * Moves that are numbered from 0 under each anchor, and evaluated by trying them. Override {@link
 * #delta} to make them fast; {@code --verify} then checks it.
 */
public abstract class SimpleMoves implements Moves {
  private final State<?> state;

  protected SimpleMoves(State<?> state) {
    this.state = state;
  }

  /** How many moves an anchor has. */
  protected abstract int movesAt(int anchor);

  /** The change in cost that a move would make, or {@link Long#MAX_VALUE} to pass it over. */
  protected long delta(int anchor, int move) {
    long before = state.cost();
    state.mark();
    apply(anchor, move);
    long after = state.cost();
    state.rollback();
    return after - before;
  }

  @Override
  public final void scan(int anchor, MoveSink sink) {
    for (int move = 0, count = movesAt(anchor); move < count; move++) {
      if (sink.offer(move, delta(anchor, move))) {
        return;
      }
    }
  }

  @Override
  public final void draw(int anchor, RandomGenerator random, MoveSink sink) {
    int count = movesAt(anchor);
    if (count > 0) {
      int move = random.nextInt(count);
      sink.offer(move, delta(anchor, move));
    }
  }
}
