package dev.kinbo.model.groups;

import static dev.kinbo.model.form.Items.NONE;
import static java.util.stream.Collectors.joining;

import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;

/**
 * A change of groups: each item of a chain takes the group of the next, and the last goes to a
 * group of its own. A shift is a chain of one, and a swap a chain of two that ends where it began.
 */
public final class GroupChain extends Change {
  private final GroupStore store;
  private final int[] leaving = new int[MOST_PARTS];
  private final int[] joining = new int[MOST_PARTS];
  private final int[] items = new int[MOST_PARTS - 1];
  private final int[] targets = new int[MOST_PARTS - 1];
  private int length;

  public GroupChain(GroupStore store) {
    this.store = store;
  }

  /**
   * Describes a chain of up to three items, the unused ones being {@link Items#NONE}. Returns false
   * unless they are in different groups, and the end is another group or the first item's.
   */
  public boolean set(int first, int second, int third, int end) {
    int start = store.partOf(first);
    length = 0;
    touched = 0;
    taken = NONE;
    dropped = NONE;
    int last = third != NONE ? third : second != NONE ? second : first;
    boolean cycle = end == start;
    if (cycle && last == first) {
      return false;
    }
    touch(start, first, cycle ? last : NONE);
    return (second == NONE || link(first, store.partOf(second), second, start))
        && (third == NONE || link(second, store.partOf(third), third, start))
        && (cycle ? note(last, end) : link(last, end, NONE, start));
  }

  /** Sends an item to a group that is not yet touched, from which another leaves. */
  private boolean link(int item, int group, int ejected, int start) {
    if (group == start
        || (length > 0 && targets[0] == group)
        || (length > 1 && targets[1] == group)) {
      return false;
    }
    touch(group, ejected, item);
    return note(item, group);
  }

  private boolean note(int item, int group) {
    items[length] = item;
    targets[length++] = group;
    return true;
  }

  private void touch(int group, int out, int in) {
    if (group == NONE) {
      taken = out;
      dropped = in;
    } else {
      parts[touched] = group;
      leaving[touched] = out;
      joining[touched++] = in;
    }
  }

  public int length() {
    return length;
  }

  public int item(int index) {
    return items[index];
  }

  /** The group that the item at an index of the chain goes to. */
  public int target(int index) {
    return targets[index];
  }

  /** The item that leaves a touched group, or {@link Items#NONE}. */
  public int leaving(int index) {
    return leaving[index];
  }

  /** The item that joins a touched group, or {@link Items#NONE}. */
  public int joining(int index) {
    return joining[index];
  }

  @Override
  public void write(int index, ItemList target) {
    ItemList group = store.part(parts[index]);
    target.reset(parts[index]);
    target.addRange(group, 0, group.size());
    if (leaving[index] != NONE) {
      target.fillFromEnd(store.positionOf(leaving[index]));
    }
    if (joining[index] != NONE) {
      target.add(joining[index]);
    }
  }

  @Override
  public void describe(PlaceChanges placeChanges) {
    for (int i = 0; i < length; i++) {
      placeChanges.moved(items[i], store.partOf(items[i]), targets[i]);
    }
  }

  @Override
  public void apply() {
    for (int i = 0; i < length; i++) {
      store.assign(items[i], targets[i]);
    }
  }
}
