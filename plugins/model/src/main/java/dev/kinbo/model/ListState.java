package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.lists.ListEdit;
import dev.kinbo.model.lists.ListStore;
import dev.kinbo.model.store.Change;

/**
 * The state of a model that decides an order, or sequences. Ranges include {@code from} and not
 * {@code to}.
 */
public abstract sealed class ListState extends ModelState permits OrderState, SequenceState {
  final ListStore lists = (ListStore) store;
  private final ListEdit edit = new ListEdit(lists);

  /** Whether a pin fixes an item's position, and not its list. */
  private final boolean pinsPositions = store.domain().shape().placesArePositions();

  ListState(ModelSpace space) {
    super(space, ListStore::new);
  }

  /**
   * Proposes that two ranges take each other's places, the first perhaps reversed. With an empty
   * second range, the first moves there. Ranges that overlap or reach beyond a list are refused.
   */
  public final boolean proposeExchange(
      int list, int from, int to, int otherList, int otherFrom, int otherTo, boolean reversed) {
    if (!isRange(list, from, to)
        || !isRange(otherList, otherFrom, otherTo)
        || (from == to && otherFrom == otherTo)
        || isConfinedFrom(list, otherList)) {
      return false;
    }
    if (list == otherList) {
      boolean touching = to == otherFrom || otherTo == from;
      if ((to > otherFrom && otherTo > from)
          || (touching && (from == to || otherFrom == otherTo))) {
        return false;
      }
    }
    edit.exchange(list, from, to, otherList, otherFrom, otherTo, reversed);
    return !space.hasPins
        || (list == otherList
            ? mayRearrange(Math.min(from, otherFrom), Math.max(to, otherTo))
            : isFree(list, from, to) && isFree(otherList, otherFrom, otherTo));
  }

  /** Proposes to reverse a range of at least two items. */
  public final boolean proposeReversal(int list, int from, int to) {
    if (!isRange(list, from, to) || to - from < 2 || isConfinedFrom(list, list)) {
      return false;
    }
    edit.reverse(list, from, to);
    return !space.hasPins || mayRearrange(from, to);
  }

  @Override
  public final boolean proposeSwap(int first, int second) {
    if (!maySwap(first, second) || (confinement.holds() && (isFrozen(first) || isFrozen(second)))) {
      return false;
    }
    if (partOf(first) == NONE) {
      edit.replace(second, first);
    } else if (partOf(second) == NONE) {
      edit.replace(first, second);
    } else {
      edit.swap(first, second);
    }
    return !space.hasPins
        || (pinOf(first) == NONE && pinOf(second) == NONE)
        || (partOf(first) == partOf(second) && !pinsPositions);
  }

  @Override
  public final boolean proposeInsertion(int item, int part, int position) {
    edit.insert(item, part, position);
    return partOf(item) == NONE
        && isRange(part, position, position)
        && !isFrozen(item)
        && !isConfinedFrom(part, part)
        && (!space.hasPins || mayInsert(item, part, position));
  }

  @Override
  public final boolean proposeRemoval(int item) {
    if (partOf(item) == NONE || isFrozen(item) || (pinsPositions && pinOf(item) != NONE)) {
      return false;
    }
    edit.replace(item, NONE);
    return true;
  }

  @Override
  final Change proposed() {
    return edit;
  }

  private boolean isConfinedFrom(int list, int otherList) {
    return confinement.holds()
        && !(confinement.mayChange(list) && confinement.mayChange(otherList));
  }

  private boolean isRange(int list, int from, int to) {
    return from >= 0 && from <= to && to <= store.part(list).size();
  }

  private boolean isFree(int list, int from, int to) {
    for (int position = from; position < to; position++) {
      if (pinOf(store.part(list).get(position)) != NONE) {
        return false;
      }
    }
    return true;
  }

  /** Whether the pins let the items in a range of one list change their positions. */
  abstract boolean mayRearrange(int from, int to);

  /** Whether the pins let an item go there. */
  abstract boolean mayInsert(int item, int list, int position);
}
