package dev.kinbo.model.cost;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Store;

/** One thread's memory for one term, which follows the store and makes changes cheap to price. */
public abstract class Evaluator implements Store.Watcher {
  /** Stands for a value that is at least the ceiling. */
  static final long GAVE_UP = Long.MAX_VALUE;

  final Store store;

  /** The work done beyond one cheap evaluation for each move, in units of one. */
  long work;

  Evaluator(Store store) {
    this.store = store;
  }

  /** The value of a part now. */
  abstract long value(int part);

  /** The value that a touched part would have, or {@link #GAVE_UP} if it reaches the ceiling. */
  abstract long valueAfter(Change change, int index, long ceiling);

  /**
   * Fills in the value that each of these parts would have with a left-out item put there, if that
   * takes only a look-up or a step each, and says whether it did.
   */
  boolean valuesWith(int item, int[] parts, int[] positions, int count, long[] values) {
    return false;
  }

  /** As {@link #valuesWith}, for one place. Only a form that screening defers is asked. */
  long valueWith(int item, int part, int position) {
    throw new UnsupportedOperationException();
  }

  /**
   * As {@link #valuesWith}, for swaps of an item with others in other places: the values of its own
   * part, or of the whole solution, and those of the others' parts.
   */
  boolean valuesAfterSwaps(int item, int[] others, int count, long[] own, long[] theirs) {
    return false;
  }

  /** Whether a ceiling saves work, and so is worth finding. */
  boolean givesUp() {
    return false;
  }

  /** Whether it can price nothing while an item that is not optional is left out. */
  boolean needsAllItems() {
    return false;
  }

  /** The first value for a part that differs from this one, among all its ways of finding it. */
  long audit(int part, long expected) {
    return value(part);
  }

  @Override
  public void leaving(int part, int from, int to) {}

  @Override
  public void entered(int part, int from, int to) {}

  /** The position in a list at which an item would add least. Only {@link Links} can tell. */
  int cheapestPosition(int item, int list) {
    return Items.NONE;
  }
}
