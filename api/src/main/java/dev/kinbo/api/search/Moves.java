package dev.kinbo.api.search;

import java.util.function.IntConsumer;
import java.util.random.RandomGenerator;

/**
 * A neighborhood of one thread's state. {@link SimpleMoves} is the easy way to write one.
 *
 * <p>Moves are grouped under anchors, such as cities or columns. A move is its anchor and a long
 * that only this class interprets, so evaluating one allocates nothing. It stays applicable until
 * the next scan or draw, whenever the state is as it was.
 */
public interface Moves {
  /** The anchors are 0 to {@code anchors() - 1}. The count never changes. */
  int anchors();

  /** Offers the moves of an anchor until the sink has had enough. Leaves the state as it was. */
  void scan(int anchor, MoveSink sink);

  /** Changes the state by the delta that the move was offered with. */
  void apply(int anchor, long move);

  /** Offers one random move of an anchor, if it has any. By default this costs a whole scan. */
  default void draw(int anchor, RandomGenerator random, MoveSink sink) {
    Lottery lottery = new Lottery(random);
    scan(anchor, lottery);
    lottery.offerWinnerTo(sink);
  }

  /**
   * Names the anchors to look at again after an element of the state's {@link
   * dev.kinbo.api.state.Changes} changed. By default the elements are the anchors.
   */
  default void wake(int element, IntConsumer anchors) {
    anchors.accept(element);
  }

  /**
   * Says which elements a move would take where. It may be called from within the scan that offers
   * the move. By default it says nothing, and tabu search forbids whole anchors instead.
   */
  default void describe(int anchor, long move, PlaceChanges placeChanges) {}
}
