package dev.kinbo.engine.neighborhood;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.state.Permutation;
import java.util.random.RandomGenerator;

/** Moves that take an element, the anchor, to any other position, which is the move. */
abstract class PositionMoves implements Moves {
  private final Permutation order;

  PositionMoves(Permutation order) {
    this.order = order;
  }

  abstract long delta(int from, int to, long cutoff);

  abstract void move(int from, int to);

  @Override
  public final int anchors() {
    return order.size();
  }

  @Override
  public final void scan(int element, MoveSink sink) {
    int size = order.size();
    int from = order.positionOf(element);
    // Starting beside the element favors no end of the permutation.
    for (int step = 1; step < size; step++) {
      int to = from + step < size ? from + step : from + step - size;
      if (sink.offer(to, delta(from, to, sink.cutoff()))) {
        return;
      }
    }
  }

  @Override
  public final void draw(int element, RandomGenerator random, MoveSink sink) {
    int size = order.size();
    if (size > 1) {
      int from = order.positionOf(element);
      int to = (from + 1 + random.nextInt(size - 1)) % size;
      sink.offer(to, delta(from, to, sink.cutoff()));
    }
  }

  @Override
  public final void apply(int element, long to) {
    move(order.positionOf(element), (int) to);
  }
}
