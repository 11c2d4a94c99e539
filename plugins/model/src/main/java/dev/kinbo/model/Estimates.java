package dev.kinbo.model;

import dev.kinbo.model.cost.Screening;
import dev.kinbo.model.cost.SolutionCost;
import dev.kinbo.model.form.Items;
import java.util.Arrays;

/**
 * Quick guesses about a {@link ModelState}, by which an operator can choose what to propose. None
 * is needed for a correct operator. Those that take arrays use the first {@code count} entries.
 */
public final class Estimates {
  private final ModelSpace space;
  private final Screening screening;

  Estimates(ModelSpace space, SolutionCost costs) {
    this.space = space;
    screening = new Screening(costs, space.pricing);
  }

  /** What an item adds to the objectives when alone in a part, as a share of what all would. */
  public double costAlone(int item) {
    return space.costAlone[item];
  }

  /** The same for the terms of the constraints: how hard the item is to fit in. */
  public double loadAlone(int item) {
    return space.loadAlone[item];
  }

  /**
   * Fills in a lower bound on the delta of each insertion of an item that is left out. It is far
   * quicker than proposing each.
   *
   * @return whether the least bounds are the deltas themselves
   */
  public boolean boundInsertions(int item, int[] parts, int[] positions, int count, long[] bounds) {
    return screening.insertions(item, parts, positions, count, bounds);
  }

  /**
   * The position in a list at which an item that is left out would cost least, or {@link
   * Items#NONE} if the terms cannot tell in one pass. They can if all are sums but for one
   * objective of links.
   */
  public int cheapestPosition(int item, int list) {
    return screening.cheapestPosition(item, list);
  }

  /** Fills in a lower bound on the delta of swapping an item with each of the others. */
  public void boundSwaps(int item, int[] others, int count, long[] bounds) {
    if (!splitSwaps(item, others, count, bounds, bounds)) {
      Arrays.fill(bounds, 0, count, Long.MIN_VALUE);
    }
  }

  /**
   * Fills in those bounds as two halves: the change in the item's part, and that in the other's.
   *
   * @return false if the terms cannot tell quickly
   */
  public boolean splitSwaps(int item, int[] others, int count, long[] own, long[] theirs) {
    return screening.swaps(item, others, count, own, theirs);
  }

  /**
   * Fills in what the limits on sums, such as a capacity, would charge for an item in each part.
   */
  public void overloads(int item, int[] parts, int count, long[] penalties) {
    screening.overloads(item, parts, count, penalties);
  }

  /** Whether there are groups that differ, with objectives that add up over the items. */
  public boolean hasLinearCosts() {
    return screening.hasLinearCosts();
  }

  /**
   * What an item would cost in a group if every unit of every constraint there were charged for. It
   * is 0 unless {@link #hasLinearCosts}.
   */
  public double linearCost(int item, int group) {
    return screening.linearCost(item, group);
  }
}
