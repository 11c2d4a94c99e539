package dev.kinbo.api.search;

import java.util.function.IntConsumer;

/**
 * A strategy's handle on one neighborhood. Behind it the engine counts moves, verifies them if
 * asked, and keeps the best solution met.
 *
 * <p>Each finding method says whether it found a move with a delta below {@code cutoff}. That move
 * can be applied until the next finding call or change of the state.
 */
public interface Explorer {
  /** Decides, during a scan, whether a move that is below the cutoff may be taken. */
  @FunctionalInterface
  interface Filter {
    boolean admits(long move, long delta);
  }

  int anchors();

  /** Finds an anchor's first move below the cutoff. */
  boolean findFirst(int anchor, long cutoff);

  /** Finds an anchor's best move below the cutoff. */
  boolean findBest(int anchor, long cutoff);

  /** Finds an anchor's best move below the cutoff, among those that a filter admits. */
  boolean findBest(int anchor, long cutoff, Filter filter);

  /** Draws one random move of a random anchor. */
  boolean draw(long cutoff);

  /** The anchor of the move found. */
  int anchor();

  /** The delta of the move found. */
  long delta();

  /** Applies the move found. */
  void apply();

  /** Names the anchors that a changed element wakes, as {@link Moves#wake} does. */
  void wake(int element, IntConsumer anchors);

  /** Describes a move of the latest finding call's anchor, as {@link Moves#describe} does. */
  void describe(long move, PlaceChanges placeChanges);
}
