package dev.kinbo.engine.run;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.PlaceChanges;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Moves whose offers pass through a subclass, which watches the scans, on their way to the sink.
 */
abstract class ForwardingMoves implements Moves, MoveSink {
  final Moves moves;
  private @Nullable MoveSink sink;

  ForwardingMoves(Moves moves) {
    this.moves = moves;
  }

  /** Called before each scan or draw. */
  abstract void begin();

  /** Called after it. */
  void end(int anchor) {}

  /** That of the latest scan or draw. */
  final MoveSink sink() {
    return Objects.requireNonNull(sink);
  }

  @Override
  public final void scan(int anchor, MoveSink target) {
    sink = target;
    begin();
    moves.scan(anchor, this);
    end(anchor);
  }

  @Override
  public final void draw(int anchor, RandomGenerator random, MoveSink target) {
    sink = target;
    begin();
    moves.draw(anchor, random, this);
    end(anchor);
  }

  @Override
  public final long cutoff() {
    return sink().cutoff();
  }

  @Override
  public final void noteFeasible(long move, long objective) {
    sink().noteFeasible(move, objective);
  }

  @Override
  public final int anchors() {
    return moves.anchors();
  }

  @Override
  public void apply(int anchor, long move) {
    moves.apply(anchor, move);
  }

  @Override
  public final void wake(int element, IntConsumer anchors) {
    moves.wake(element, anchors);
  }

  @Override
  public final void describe(int anchor, long move, PlaceChanges placeChanges) {
    moves.describe(anchor, move, placeChanges);
  }
}
