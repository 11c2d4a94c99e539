package dev.kinbo.packing.state;

import dev.kinbo.packing.strip.Layout;
import org.jspecify.annotations.Nullable;

/** The values of one decoded order. Mutable, so that evaluating a move allocates nothing. */
final class DecodeResult {
  long cost;
  long objective;
  long violation;

  /**
   * The solution, where decoding the order again would not give it: a loaded layout that beats the
   * decoder's, or one finished on shelves when time ran out. Otherwise null.
   */
  @Nullable Layout layout;

  void copyFrom(DecodeResult other) {
    cost = other.cost;
    objective = other.objective;
    violation = other.violation;
    layout = other.layout;
  }
}
