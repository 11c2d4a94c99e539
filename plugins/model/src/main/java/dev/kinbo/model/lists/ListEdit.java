package dev.kinbo.model.lists;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import java.util.Arrays;

/** A change of one or two lists. A swap is also told plainly, for speed. */
public final class ListEdit extends Change {
  private final ListStore store;
  private final ListDraft[] drafts = new ListDraft[2];
  private final ItemList[] written = {new ItemList(NONE), new ItemList(NONE)};

  /** Holds an item that was left out, so that it can be a piece. */
  private final int[] newItem = {NONE};

  private final ItemList newcomer = ItemList.over(NONE, newItem);
  private final boolean order;
  private final boolean interchangeable;

  /** Whether a swap's drafts have yet to be made. */
  private boolean deferred;

  private int swapped = NONE;
  private int swappedWith;

  public ListEdit(ListStore store) {
    this.store = store;
    Arrays.setAll(drafts, unused -> new ListDraft(newcomer));
    order = store.domain().shape().placesArePositions();
    interchangeable = store.domain().interchangeable();
  }

  private void begin(int first, int second) {
    parts[0] = first;
    parts[1] = second;
    touched = first == second ? 1 : 2;
    taken = NONE;
    dropped = NONE;
    swapped = NONE;
    deferred = false;
  }

  /** Puts an item that is left out before a position. */
  public void insert(int item, int list, int position) {
    begin(list, list);
    taken = item;
    newItem[0] = item;
    drafts[0].replace(store.part(list), position, position).add(newcomer, 0, 1, false);
  }

  /** Exchanges two items that are in lists. */
  public void swap(int first, int second) {
    begin(store.partOf(first), store.partOf(second));
    swapped = first;
    swappedWith = second;
    deferred = true;
  }

  /** Leaves an item out, and gives its position to one that was left out, unless that is none. */
  public void replace(int item, int replacement) {
    int list = store.partOf(item);
    begin(list, list);
    dropped = item;
    taken = replacement;
    newItem[0] = replacement;
    int position = store.positionOf(item);
    drafts[0]
        .replace(store.part(list), position, position + 1)
        .add(newcomer, 0, replacement == NONE ? 0 : 1, false);
  }

  public void reverse(int list, int from, int to) {
    begin(list, list);
    drafts[0].replace(store.part(list), from, to).add(store.part(list), from, to, true);
  }

  /** Exchanges two ranges that do not overlap. Either may be empty, and the first reversed. */
  public void exchange(
      int list, int from, int to, int otherList, int otherFrom, int otherTo, boolean reversed) {
    begin(list, otherList);
    draftExchange(from, to, otherFrom, otherTo, reversed);
  }

  private void draftExchange(int from, int to, int otherFrom, int otherTo, boolean reversed) {
    ItemList own = store.part(parts[0]);
    ItemList other = store.part(parts[1]);
    if (touched == 2) {
      fill(drafts[0].replace(own, from, to), other, otherFrom, otherTo, false);
      fill(drafts[1].replace(other, otherFrom, otherTo), own, from, to, reversed);
    } else if (to <= otherFrom) {
      drafts[0]
          .replace(own, from, otherTo)
          .add(own, otherFrom, otherTo, false)
          .add(own, to, otherFrom, false)
          .add(own, from, to, reversed);
    } else {
      drafts[0]
          .replace(own, otherFrom, to)
          .add(own, from, to, reversed)
          .add(own, otherTo, from, false)
          .add(own, otherFrom, otherTo, false);
    }
  }

  /** What a term remembers of another list's tail holds here only if the lists are alike. */
  private void fill(ListDraft draft, ItemList source, int from, int to, boolean reversed) {
    if (interchangeable) {
      draft.addLast(source, from, to, reversed);
    } else {
      draft.add(source, from, to, reversed);
    }
  }

  /** One of the two items if this is a {@link #swap}, or {@link Items#NONE}. */
  public int swapped() {
    return swapped;
  }

  public int swappedWith() {
    return swappedWith;
  }

  public ListDraft draft(int index) {
    if (deferred) {
      deferred = false;
      int position = store.positionOf(swapped);
      int other = store.positionOf(swappedWith);
      draftExchange(position, position + 1, other, other + 1, false);
    }
    return drafts[index];
  }

  @Override
  public void write(int index, ItemList target) {
    ListDraft draft = draft(index);
    target.reset(parts[index]);
    target.addRange(draft.list, 0, draft.headLength);
    draft.writeChanged(target);
    target.addRange(draft.list, draft.keptFrom(), draft.list.size());
  }

  @Override
  public void describe(PlaceChanges placeChanges) {
    if (swapped != NONE && (order || touched == 2)) {
      placeChanges.moved(swapped, store.placeOf(swapped), store.placeOf(swappedWith));
      placeChanges.moved(swappedWith, store.placeOf(swappedWith), store.placeOf(swapped));
      return;
    }
    for (int index = 0; index < touched; index++) {
      ItemList changed = changed(index);
      for (int i = 0; i < changed.size(); i++) {
        int item = changed.get(i);
        int place = order ? drafts[index].headLength + i : parts[index];
        if (place != store.placeOf(item)) {
          placeChanges.moved(item, store.placeOf(item), place);
        }
      }
    }
    if (dropped != NONE) {
      placeChanges.moved(dropped, store.placeOf(dropped), NONE);
    }
  }

  private ItemList changed(int index) {
    written[index].reset(parts[index]);
    draft(index).writeChanged(written[index]);
    return written[index];
  }

  @Override
  public void apply() {
    for (int index = 0; index < touched; index++) {
      changed(index);
    }
    int end = drafts[0].keptFrom();
    if (touched == 2) {
      // The second list gives up its items first, so that none ever stands in both.
      store.remove(parts[1], drafts[1].headLength, drafts[1].keptFrom());
    }
    store.splice(parts[0], drafts[0].headLength, end, written[0]);
    if (touched == 2) {
      store.splice(parts[1], drafts[1].headLength, drafts[1].headLength, written[1]);
    }
  }
}
