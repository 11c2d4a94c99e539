package dev.kinbo.model.term;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.form.Table;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The costs of the links among the items and {@link Items#NONE}, copied into an array where that is
 * small enough. Near items get neighboring cells, which makes most look-ups hit the cache.
 * Immutable.
 */
final class LinkTable {
  private final Table table;
  private final int @Nullable [] cells;

  /** The row and column of each item, at the item plus 1. */
  private final int[] slots;

  private final boolean symmetric;

  LinkTable(Table table, int[] layout, int mostCells) {
    this.table = table;
    int size = layout.length + 1;
    slots = IntStream.range(0, size).map(index -> index == 0 ? 0 : layout[index - 1] + 1).toArray();
    cells = (long) size * size > mostCells ? null : copy(table, slots);
    symmetric = cells != null && isSymmetric(cells, size);
  }

  private static int @Nullable [] copy(Table table, int[] slots) {
    int[] cells = new int[slots.length * slots.length];
    for (int from = 0; from < slots.length; from++) {
      for (int to = 0; to < slots.length; to++) {
        long value = table.get(from - 1, to - 1);
        if (value != (int) value) {
          return null;
        }
        cells[slots[from] * slots.length + slots[to]] = (int) value;
      }
    }
    return cells;
  }

  private static boolean isSymmetric(int[] cells, int size) {
    for (int row = 0; row < size; row++) {
      for (int column = 0; column < row; column++) {
        if (cells[row * size + column] != cells[column * size + row]) {
          return false;
        }
      }
    }
    return true;
  }

  /** False too if that is not known. */
  boolean isSymmetric() {
    return symmetric;
  }

  long get(int from, int to) {
    return cells == null
        ? table.get(from, to)
        : cells[slots[from + 1] * slots.length + slots[to + 1]];
  }

  /** The cost of going by an item. If it can, it reads only that item's row. */
  long through(int from, int item, int to) {
    if (cells == null || !symmetric) {
      return get(from, item) + get(item, to);
    }
    int row = slots[item + 1] * slots.length;
    return (long) cells[row + slots[from + 1]] + cells[row + slots[to + 1]];
  }
}
