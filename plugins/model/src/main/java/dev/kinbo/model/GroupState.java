package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.groups.GroupChain;
import dev.kinbo.model.groups.GroupStore;
import dev.kinbo.model.store.Change;

/** The state of a model that decides groups. */
public final class GroupState extends ModelState {
  private final GroupChain chain = new GroupChain((GroupStore) store);

  GroupState(ModelSpace space) {
    super(space, GroupStore::new);
  }

  /** Proposes to move an item to a group. With {@link Items#NONE}, it is left out. */
  public boolean proposeShift(int item, int group) {
    return proposeChain(item, NONE, NONE, group);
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

  private boolean isFree(int item) {
    return item == NONE || pinOf(item) == NONE;
  }

  @Override
  public boolean proposeInsertion(int item, int part, int position) {
    return partOf(item) == NONE && proposeShift(item, part);
  }

  @Override
  public boolean proposeRemoval(int item) {
    return proposeShift(item, NONE);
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
