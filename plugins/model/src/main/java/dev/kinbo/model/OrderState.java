package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import java.util.Comparator;
import java.util.stream.IntStream;

/** The state of a model that decides an order, which is its part 0. */
public final class OrderState extends ListState {
  /** The pinned items, in the order of their positions. */
  private final int[] pinned;

  OrderState(ModelSpace space) {
    super(space);
    pinned =
        IntStream.range(0, items())
            .filter(item -> pinOf(item) != NONE)
            .boxed()
            .sorted(Comparator.comparingInt(this::pinOf))
            .mapToInt(item -> item)
            .toArray();
  }

  @Override
  boolean mayRearrange(int from, int to) {
    return pinnedBefore(from) == pinnedBefore(to);
  }

  /**
   * An item goes between two pinned ones only if one is missing there, so that all end in place.
   */
  @Override
  boolean mayInsert(int item, int list, int position) {
    int next = pinnedBefore(position);
    int missingBeforeNext = next < pinned.length ? missingBefore(pinned[next]) : leftOutCount();
    return missingBeforeNext > (next > 0 ? missingBefore(pinned[next - 1]) : 0);
  }

  private int missingBefore(int pinnedItem) {
    return pinOf(pinnedItem) - positionOf(pinnedItem);
  }

  private int pinnedBefore(int position) {
    int count = 0;
    while (count < pinned.length && positionOf(pinned[count]) < position) {
      count++;
    }
    return count;
  }
}
