package dev.kinbo.model.form;

import java.util.Arrays;
import java.util.function.IntToLongFunction;

/** The items of one list or group. It is valid only during the call that hands it over. */
public interface Items {
  /** Stands for no item, as before the first of a list, and for no list or group. */
  int NONE = -1;

  /** The number of this list or group, from 0. */
  int part();

  int size();

  /** The item at a position from 0. In a group, the order means nothing. */
  int get(int position);

  /** The sum of a value over the items. */
  default long sum(IntToLongFunction value) {
    long sum = 0;
    for (int position = 0; position < size(); position++) {
      sum = Math.addExact(sum, value.applyAsLong(get(position)));
    }
    return sum;
  }

  /** A copy, which may be kept and changed. */
  default int[] toArray() {
    int[] items = new int[size()];
    Arrays.setAll(items, this::get);
    return items;
  }
}
