package dev.kinbo.model.move;

import dev.kinbo.model.ModelState;
import dev.kinbo.model.form.Items;
import java.util.random.RandomGenerator;

/**
 * The items that an item may trade places with: its near ones, or those in the groups that suit it
 * best, or else those that follow it in number.
 */
public final class Partners {
  /** More make the neighborhood whole on larger instances, and each scan longer. */
  private static final int MOST_SCANNED = 500;

  /** The groups that suit an item best are so many. More miss fewer moves, and waste more. */
  private static final int SUITING_GROUPS = 3;

  /** Up to so many items, trying every partner costs little. */
  private static final int FEW_ITEMS = 50;

  private final ModelState state;
  private final int nearCount;

  /** Whether partners are found by the groups that suit an item. */
  private final boolean bySuiting;

  private final double[] costs;

  /** What {@link #collect} found. */
  public final int[] found = new int[MOST_SCANNED];

  public Partners(ModelState state) {
    this.state = state;
    nearCount = Math.min(Proposals.NEAR_ITEMS, state.nearCount());
    bySuiting =
        nearCount == 0
            && state.estimates().hasLinearCosts()
            && state.parts() > SUITING_GROUPS + 1
            && state.items() > FEW_ITEMS;
    costs = new double[bySuiting ? state.parts() : 0];
  }

  /** Lists an item's partners, and returns their count. For pairs, one side of each is enough. */
  public int collect(int item, boolean forPairs) {
    if (bySuiting && state.leftOutCount() == 0) {
      return collectFromSuiting(item);
    }
    int items = state.items();
    int count =
        nearCount > 0 ? nearCount : Math.min(MOST_SCANNED, forPairs ? items / 2 : items - 1);
    for (int index = 0; index < count; index++) {
      int next = item + 1 + index;
      found[index] = nearCount > 0 ? state.near(item, index) : next < items ? next : next - items;
    }
    return count;
  }

  private int collectFromSuiting(int item) {
    for (int group = 0; group < costs.length; group++) {
      costs[group] =
          group == state.partOf(item)
              ? Double.POSITIVE_INFINITY
              : state.estimates().linearCost(item, group);
    }
    int count = 0;
    double last = Double.NaN;
    for (int taken = 0; taken < costs.length - 1; taken++) {
      int best = 0;
      for (int group = 1; group < costs.length; group++) {
        best = costs[group] < costs[best] ? group : best;
      }
      if (taken >= SUITING_GROUPS && costs[best] != last) {
        break;
      }
      last = costs[best];
      costs[best] = Double.POSITIVE_INFINITY;
      Items members = state.part(best);
      for (int position = 0; position < members.size() && count < found.length; position++) {
        found[count++] = members.get(position);
      }
    }
    return count;
  }

  /** A random partner, which may be the item itself. */
  public int draw(int item, RandomGenerator random) {
    return nearCount > 0
        ? state.near(item, random.nextInt(nearCount))
        : random.nextInt(state.items());
  }
}
