package dev.kinbo.model.lists;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Packed;
import dev.kinbo.model.store.Store;

/** The lists of one thread's solution. */
public final class ListStore extends Store {
  private final ItemList nothing = new ItemList(NONE);

  /** The items that an undo is about to put back. */
  private final ItemList restored = new ItemList(NONE);

  public ListStore(Domain domain, Watcher watcher) {
    super(domain, watcher);
  }

  /** Leaves out the positions from {@code from} up to {@code to} of a list. */
  public void remove(int part, int from, int to) {
    splice(part, from, to, nothing);
  }

  /** Replaces such a range. The new items must be among its own, or left out. */
  void splice(int part, int from, int to, ItemList fresh) {
    if (from == to && fresh.size() == 0) {
      return;
    }
    ItemList list = part(part);
    watcher.leaving(part, from, to);
    // An undo reads these backward: the old items, complemented, and then where they belong.
    journal().record(Packed.of(part, from, fresh.size()));
    for (int position = to - 1; position >= from; position--) {
      int item = list.get(position);
      journal().record(~item);
      setPart(item, NONE);
    }
    list.replace(from, to, fresh);
    int end = from + fresh.size();
    for (int position = from; position < end; position++) {
      setPart(list.get(position), part);
    }
    for (int position = from, last = end == to ? end : list.size(); position < last; position++) {
      positionOf[list.get(position)] = position;
    }
    noteUse(part);
    watcher.entered(part, from, end);
  }

  @Override
  public void replaceAll(int[][] lists) {
    while (usedParts().size() > 0) {
      remove(usedParts().get(0), 0, part(usedParts().get(0)).size());
    }
    for (int part = 0; part < lists.length; part++) {
      splice(part, 0, 0, ItemList.over(part, lists[part]));
    }
  }

  @Override
  protected void undo(long entry) {
    if (entry < 0) {
      restored.add((int) ~entry);
    } else {
      int from = Packed.second(entry);
      splice(Packed.first(entry), from, from + Packed.third(entry), restored);
      restored.reset(NONE);
    }
  }
}
