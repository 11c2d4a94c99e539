package dev.kinbo.model.store;

import dev.kinbo.model.form.Items;
import java.util.Arrays;
import java.util.Objects;

/** A growable list of items. */
public final class ItemList implements Items {
  private static final int[] EMPTY = {};

  private int[] items = EMPTY;
  private int size;
  private int part;

  public ItemList(int part) {
    this.part = part;
  }

  /** A view of an array. An author's function is fastest if it only ever meets this one class. */
  public static ItemList over(int part, int[] items) {
    ItemList list = new ItemList(part);
    list.items = items;
    list.size = items.length;
    return list;
  }

  @Override
  public int part() {
    return part;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public int get(int position) {
    return items[Objects.checkIndex(position, size)];
  }

  @Override
  public int[] toArray() {
    return Arrays.copyOf(items, size);
  }

  /** The item at a position, or {@link #NONE} beyond either end. */
  public int at(int position) {
    return position >= 0 && position < size ? items[position] : NONE;
  }

  /** Empties the list, to stand for another part. */
  public void reset(int newPart) {
    part = newPart;
    size = 0;
  }

  public void add(int item) {
    reserve(size + 1);
    items[size++] = item;
  }

  public int removeLast() {
    return items[--size];
  }

  public void addRange(ItemList source, int from, int to) {
    reserve(size + to - from);
    System.arraycopy(source.items, from, items, size, to - from);
    size += to - from;
  }

  /** Puts the last item in the place of the one at a position, and returns it. */
  public int fillFromEnd(int position) {
    items[position] = removeLast();
    return items[position];
  }

  /** Replaces the positions from {@code from} up to {@code to} by another list's items. */
  public void replace(int from, int to, ItemList fresh) {
    int end = from + fresh.size;
    reserve(size + end - to);
    if (end != to) {
      System.arraycopy(items, to, items, end, size - to);
    }
    size += end - to;
    for (int index = 0; index < fresh.size; index++) {
      items[from + index] = fresh.items[index];
    }
  }

  private void reserve(int capacity) {
    if (capacity > items.length) {
      items = Arrays.copyOf(items, Math.max(capacity, 4 + 2 * items.length));
    }
  }
}
