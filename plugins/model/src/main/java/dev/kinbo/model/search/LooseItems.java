package dev.kinbo.model.search;

import dev.kinbo.model.ModelState;
import dev.kinbo.model.store.SortKeys;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The items that are left out and not frozen, in an order for inserting them. */
final class LooseItems {
  private final ModelState state;
  private long[] keys = new long[16];
  private int count;

  LooseItems(ModelState state) {
    this.state = state;
  }

  int count() {
    return count;
  }

  int get(int index) {
    return (int) keys[index];
  }

  /** Removes an item, and puts the last in its place. */
  void remove(int index) {
    keys[index] = keys[--count];
  }

  /** Lists them from the greatest priority down. */
  void collect(IntToDoubleFunction priority) {
    count = 0;
    keys = keys.length < state.leftOutCount() ? new long[2 * state.leftOutCount()] : keys;
    for (int rank = 0; rank < state.leftOutCount(); rank++) {
      int item = state.leftOutItem(rank);
      if (!state.isFrozen(item)) {
        keys[count++] = SortKeys.of(-priority.applyAsDouble(item), item);
      }
    }
    Arrays.sort(keys, 0, count);
  }
}
