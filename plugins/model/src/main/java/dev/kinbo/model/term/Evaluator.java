package dev.kinbo.model.term;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.Store;

/**
 * One thread's memory for one term. It prices a change without making it, and as a watcher of the
 * store it follows the changes that are made.
 */
public abstract class Evaluator implements Store.Watcher {
  /** Stands for a value that is at least the ceiling. */
  public static final long GAVE_UP = Long.MAX_VALUE;

  final Store store;
  private final boolean perPart;

  /** The work done beyond one cheap evaluation for each move, in units of one. */
  long work;

  Evaluator(Store store, Form form) {
    this.store = store;
    perPart = form.perPart();
  }

  public final Store store() {
    return store;
  }

  public final long work() {
    return work;
  }

  public final int buckets() {
    return perPart ? store.parts() : 1;
  }

  /** The bucket that a part counts in. */
  public final int bucketOf(int part) {
    return perPart ? part : 0;
  }

  /** How many buckets a change touches. The other methods number them from 0. */
  public final int touched(Change change) {
    return perPart ? change.touched() : 1;
  }

  public final int bucket(Change change, int index) {
    return bucketOf(change.part(index));
  }

  /** The value of a bucket now. */
  public abstract long value(int bucket);

  /** The value that a touched bucket would have, or {@link #GAVE_UP} if it reaches the ceiling. */
  public abstract long valueAfter(Change change, int index, long ceiling);

  /**
   * Fills in the value that each of these parts would have with a left-out item put there, if that
   * takes only a look-up or a step each, and says whether it did.
   */
  public boolean valuesWith(int item, int[] parts, int[] positions, int count, long[] values) {
    return false;
  }

  /**
   * As {@link #valuesWith}, for swaps of an item with others in other places: the values of its own
   * bucket, and those of the others' parts.
   */
  public boolean valuesAfterSwaps(int item, int[] others, int count, long[] own, long[] theirs) {
    return false;
  }

  /** The position in a list at which an item would add least, or {@link Items#NONE}. */
  public int cheapestPosition(int item, int list) {
    return Items.NONE;
  }

  /** The first value for a bucket that differs from this one, among all its ways of finding it. */
  public long audit(int bucket, long expected) {
    return value(bucket);
  }

  @Override
  public void leaving(int part, int from, int to) {}

  @Override
  public void entered(int part, int from, int to) {}
}
