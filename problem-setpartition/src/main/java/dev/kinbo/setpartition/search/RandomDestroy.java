package dev.kinbo.setpartition.search;

import dev.kinbo.api.search.Destroy;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import java.util.function.DoubleConsumer;

/** Drops chosen columns at random. */
public final class RandomDestroy extends Destroy {
  public RandomDestroy() {
    super("random", "Drop columns at random", SetState.class);
  }

  @Override
  public DoubleConsumer bind(Search<?> search) {
    SetState state = search.state(SetState.class);
    return share -> {
      int[] left = state.chosenColumns();
      int kept = left.length - countToDrop(share, left.length, search);
      for (int count = left.length; count > kept; count--) {
        int place = search.random().nextInt(count);
        state.flip(left[place]);
        left[place] = left[count - 1];
      }
    };
  }

  /** A share of the chosen columns, rounded at random. Fewer than two seldom leave a choice. */
  static int countToDrop(double share, int chosen, Search<?> search) {
    return Math.min(chosen, Math.max(2, (int) (share * chosen + search.random().nextDouble())));
  }
}
