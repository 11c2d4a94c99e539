package dev.kinbo.packing.state;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;

/**
 * Saves decodes by keeping results: that of the current order, that of the move evaluated last, and
 * one for each open mark.
 */
final class DecodeCache {
  private static final long NO_MOVE = -1;

  private final Consumer<DecodeResult> decodeCurrent;
  private final Deque<DecodeResult> marks = new ArrayDeque<>();
  private final DecodeResult current = new DecodeResult();
  private boolean currentKnown;

  /** What the current order would give after {@link #triedMove}. */
  private final DecodeResult tried = new DecodeResult();

  private long triedMove = NO_MOVE;

  /** {@code decodeCurrent} decodes the current order into the result that it is given. */
  DecodeCache(Consumer<DecodeResult> decodeCurrent) {
    this.decodeCurrent = decodeCurrent;
  }

  /** The result of the current order, which is decoded now if it is not known. */
  DecodeResult current() {
    if (!currentKnown) {
      decodeCurrent.accept(current);
      currentKnown = true;
    }
    return current;
  }

  /** Notes that a move was evaluated, and returns the result for the caller to fill in. */
  DecodeResult resultFor(long move) {
    triedMove = move;
    return tried;
  }

  /** Follows a move that was made. Its result is known if it is the move evaluated last. */
  void moved(long move) {
    if (move == triedMove) {
      restore(tried);
    } else {
      forget();
    }
  }

  void forget() {
    currentKnown = false;
    triedMove = NO_MOVE;
  }

  void mark() {
    DecodeResult saved = new DecodeResult();
    saved.copyFrom(current());
    marks.push(saved);
  }

  void rollback() {
    restore(marks.pop());
  }

  void commit() {
    marks.pop();
  }

  private void restore(DecodeResult result) {
    current.copyFrom(result);
    currentKnown = true;
    triedMove = NO_MOVE;
  }
}
