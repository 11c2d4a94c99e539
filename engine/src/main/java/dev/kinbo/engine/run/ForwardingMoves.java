package dev.kinbo.engine.run;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.PlaceChanges;
import java.util.function.IntConsumer;

/** Moves that pass every call on, for a subclass that watches the scans. */
abstract class ForwardingMoves implements Moves {
  final Moves moves;

  ForwardingMoves(Moves moves) {
    this.moves = moves;
  }

  @Override
  public final int anchors() {
    return moves.anchors();
  }

  @Override
  public final void apply(int anchor, long move) {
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
