package dev.kinbo.model.move;

import dev.kinbo.model.ModelState;
import java.util.random.RandomGenerator;

/**
 * The items that an item may trade places with: its near ones, or else those that follow it in
 * number.
 */
final class Partners {
  /** More make the neighborhood whole on larger instances, and each scan longer. */
  private static final int MOST_SCANNED = 500;

  private final ModelState state;
  private final int nearCount;

  Partners(ModelState state) {
    this.state = state;
    nearCount = Math.min(Proposals.NEAR_ITEMS, state.nearCount());
  }

  int count() {
    return nearCount > 0 ? nearCount : Math.min(MOST_SCANNED, state.items() - 1);
  }

  /** As many as it takes for each two items to meet from one of their two sides. */
  int countForPairs() {
    return nearCount > 0 ? nearCount : Math.min(MOST_SCANNED, state.items() / 2);
  }

  int get(int item, int index) {
    if (nearCount > 0) {
      return state.near(item, index);
    }
    int other = item + 1 + index;
    return other < state.items() ? other : other - state.items();
  }

  /** A random partner, which may be the item itself. */
  int draw(int item, RandomGenerator random) {
    return nearCount > 0
        ? state.near(item, random.nextInt(nearCount))
        : random.nextInt(state.items());
  }
}
