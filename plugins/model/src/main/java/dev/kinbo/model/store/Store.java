package dev.kinbo.model.store;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.state.Journal;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The parts of one thread's solution. Every change can be undone, and is told to a watcher. */
public final class Store implements Arrangement {
  /** Is told of the range of positions that a change replaces: before it, and after it. */
  public interface Watcher {
    void leaving(int part, int from, int to);

    void entered(int part, int from, int to);
  }

  private final Dimensions dimensions;
  private final ItemList[] lists;
  private final int[] partOf;
  private final int[] positionOf;
  private final Subset leftOut;
  private final Subset usedParts;
  private final Journal journal = new Journal(this::undo);

  /** The items that an undo is about to put back. */
  private final ItemList restored = new ItemList(NONE);

  private final Watcher watcher;

  /** Makes a store with every item left out. */
  public Store(Dimensions dimensions, Watcher watcher) {
    this.dimensions = dimensions;
    this.watcher = watcher;
    lists = IntStream.range(0, dimensions.parts()).mapToObj(ItemList::new).toArray(ItemList[]::new);
    partOf = new int[dimensions.items()];
    Arrays.fill(partOf, NONE);
    positionOf = new int[dimensions.items()];
    leftOut = new Subset(dimensions.items());
    IntStream.range(0, dimensions.items()).forEach(leftOut::add);
    usedParts = new Subset(dimensions.parts());
  }

  public Dimensions dimensions() {
    return dimensions;
  }

  @Override
  public int parts() {
    return lists.length;
  }

  @Override
  public ItemList part(int part) {
    return lists[part];
  }

  @Override
  public int partOf(int item) {
    return partOf[item];
  }

  @Override
  public int positionOf(int item) {
    return positionOf[item];
  }

  /** An item's position in an order, and otherwise its part; or {@link Items#NONE}. */
  public int placeOf(int item) {
    return dimensions.shape() == Shape.ORDER && partOf[item] != NONE
        ? positionOf[item]
        : partOf[item];
  }

  public Subset leftOut() {
    return leftOut;
  }

  /** The parts that are not empty. */
  public Subset usedParts() {
    return usedParts;
  }

  public Journal journal() {
    return journal;
  }

  /**
   * Replaces the positions from {@code from} up to {@code to} of a list. The new items must be
   * among those, or left out.
   */
  public void splice(int part, int from, int to, ItemList fresh) {
    if (from == to && fresh.size == 0) {
      return;
    }
    ItemList list = lists[part];
    watcher.leaving(part, from, to);
    // An undo reads these backward: the old items, complemented, and then where they belong.
    journal.record(Dimensions.pack(part, from, fresh.size));
    for (int position = to - 1; position >= from; position--) {
      int item = list.items[position];
      journal.record(~item);
      setPart(item, NONE);
    }
    int end = from + fresh.size;
    int oldSize = list.size;
    list.reserve(oldSize + end - to);
    list.size += end - to;
    if (end != to) {
      System.arraycopy(list.items, to, list.items, end, oldSize - to);
    }
    for (int i = 0; i < fresh.size; i++) {
      list.items[from + i] = fresh.items[i];
      setPart(fresh.items[i], part);
    }
    for (int position = from, last = end == to ? end : list.size; position < last; position++) {
      positionOf[list.items[position]] = position;
    }
    noteUse(part);
    watcher.entered(part, from, end);
  }

  /** Moves an item to a group, or out with {@link Items#NONE}, in constant time. */
  public void assign(int item, int group) {
    int former = partOf[item];
    journal.record(Dimensions.pack(item, former + 1, 0));
    if (former != NONE) {
      int position = positionOf[item];
      watcher.leaving(former, position, position + 1);
      int last = lists[former].removeLast();
      lists[former].items[position] = last;
      positionOf[last] = position;
      noteUse(former);
    }
    setPart(item, group);
    if (group != NONE) {
      positionOf[item] = lists[group].size;
      lists[group].add(item);
      noteUse(group);
      watcher.entered(group, positionOf[item], positionOf[item] + 1);
    }
  }

  /** Replaces every part. */
  public void replaceAll(ItemList[] parts) {
    if (dimensions.shape() == Shape.GROUPS) {
      int[] groupOf = new int[partOf.length];
      Arrays.fill(groupOf, NONE);
      Arrays.stream(parts)
          .forEach(
              group ->
                  Arrays.stream(group.toArray()).forEach(item -> groupOf[item] = group.part()));
      IntStream.range(0, groupOf.length)
          .filter(item -> groupOf[item] != partOf[item])
          .forEach(item -> assign(item, groupOf[item]));
      return;
    }
    while (usedParts.size() > 0) {
      splice(usedParts.get(0), 0, lists[usedParts.get(0)].size, new ItemList(NONE));
    }
    Arrays.stream(parts)
        .filter(list -> list.size > 0)
        .forEach(list -> splice(list.part(), 0, 0, list));
  }

  private void undo(long entry) {
    if (dimensions.shape() == Shape.GROUPS) {
      assign(Dimensions.first(entry), Dimensions.second(entry) - 1);
    } else if (entry < 0) {
      restored.add((int) ~entry);
    } else {
      int from = Dimensions.second(entry);
      splice(Dimensions.first(entry), from, from + Dimensions.third(entry), restored);
      restored.reset(NONE);
    }
  }

  private void setPart(int item, int part) {
    partOf[item] = part;
    if (part == NONE) {
      leftOut.add(item);
    } else {
      leftOut.remove(item);
    }
  }

  private void noteUse(int part) {
    if (lists[part].size > 0) {
      usedParts.add(part);
    } else {
      usedParts.remove(part);
    }
  }
}
