package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Link;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;

/**
 * The sums of a value over the first items of each list, worked out as far as they are asked for.
 */
final class PrefixSums {
  private final Link value;

  /** The sum up to each item, which holds for the first {@code known} items of its list. */
  private final long[] upTo;

  private final int[] known;

  /** The value is that of an item, given the one before it. */
  PrefixSums(Store store, Link value) {
    this.value = value;
    upTo = new long[store.domain().items()];
    known = new int[store.parts()];
  }

  /** The sum over the positions below this one. */
  long before(ItemList list, int position) {
    if (position > known[list.part()]) {
      extend(list, position);
    }
    return position == 0 ? 0 : upTo[list.get(position - 1)];
  }

  private void extend(ItemList list, int length) {
    int previous = list.at(known[list.part()] - 1);
    long sum = previous == NONE ? 0 : upTo[previous];
    for (int position = known[list.part()]; position < length; position++) {
      int item = list.get(position);
      sum += value.cost(list.part(), previous, item);
      upTo[item] = sum;
      previous = item;
    }
    known[list.part()] = length;
  }

  void forgetFrom(int list, int position) {
    known[list] = Math.min(known[list], position);
  }
}
