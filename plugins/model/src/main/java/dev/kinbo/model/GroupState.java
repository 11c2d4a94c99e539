package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.GroupChain;

/** The state of a model that decides groups. */
public final class GroupState extends ModelState {
  private final GroupChain chain = new GroupChain(store);

  GroupState(ModelSpace space) {
    super(space);
  }

  /**
   * Proposes that each item of a chain takes the group of the next, and the last goes to {@code
   * end}: another group, the first item's, or {@link Items#NONE}. A chain of one or two items is
   * given with {@link Items#NONE} for the rest.
   */
  public boolean proposeChain(int first, int second, int third, int end) {
    return (!space.hasPins || (isFree(first) && isFree(second) && isFree(third)))
        && chain.set(first, second, third, end);
  }

  /**
   * Estimates the two halves of each swap of an item with so many others, or says that the terms
   * cannot do so quickly: the change in cost in the item's group, and that in the other's.
   */
  public boolean estimateSwaps(int item, int[] others, int count, long[] own, long[] theirs) {
    return costs.boundSwaps(item, others, count, own, theirs);
  }

  /**
   * Whether {@link #linearCost} means anything: the groups differ, and the objectives add up over
   * items.
   */
  public boolean hasLinearCosts() {
    return space.pricing.affinities().isPresent();
  }

  /**
   * What an item would cost in a group if every unit of every constraint there were charged for.
   */
  public double linearCost(int item, int group) {
    return costs.linearCost(item, group);
  }

  private boolean isFree(int item) {
    return item == NONE || pinOf(item) == NONE;
  }

  @Override
  public boolean proposeInsertion(int item, int part, int position) {
    return partOf(item) == NONE && proposeChain(item, NONE, NONE, part);
  }

  @Override
  public boolean proposeRemoval(int item) {
    return proposeChain(item, NONE, NONE, NONE);
  }

  @Override
  public boolean proposeSwap(int first, int second) {
    return maySwap(first, second) && proposeChain(first, second, NONE, partOf(first));
  }

  @Override
  Change proposed() {
    return chain;
  }
}
