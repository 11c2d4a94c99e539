package dev.kinbo.sheets.search;

import dev.kinbo.api.state.Journal;
import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * The sheets of one state, each in a slot, and the stock that they use. A sheet is copied when it
 * first changes under a mark, so a rollback only puts the old ones back.
 */
final class Rack {
  private final SheetsInstance instance;
  private final int[] counts;
  private final int[] used;
  private final Journal journal = new Journal(slot -> restore((int) slot));
  private final Deque<Sheet> replaced = new ArrayDeque<>();
  private final Deque<Sheet> recycled = new ArrayDeque<>();
  private Sheet[] sheets = {};
  private int slots;
  private int depth;

  /** Changes at each mark and rollback, so that no sheet from before is changed in place. */
  private long mark;

  /** No slot before this one is closed. */
  private int firstClosed;

  private long price;
  private int overdrawn;

  Rack(SheetsInstance instance) {
    this.instance = instance;
    counts = instance.stocks().stream().mapToInt(stock -> stock.count()).toArray();
    used = new int[counts.length];
  }

  int slots() {
    return slots;
  }

  Sheet get(int slot) {
    return sheets[slot];
  }

  long price() {
    return price;
  }

  /** How many sheets are in use beyond the stock's counts. */
  int overdrawn() {
    return overdrawn;
  }

  /** How many more sheets a stock has. Negative if it is overdrawn. */
  int left(int stock) {
    return counts[stock] - used[stock];
  }

  /** The sheet in a slot, to be changed and then surveyed. */
  Sheet edit(int slot) {
    Sheet sheet = sheets[slot];
    if (depth == 0 || sheet.mark == mark) {
      return sheet;
    }
    Sheet copy = recycled.isEmpty() ? new Sheet() : recycled.pop();
    copy.copy(sheet);
    copy.mark = mark;
    replaced.push(sheet);
    journal.record(slot);
    sheets[slot] = copy;
    return copy;
  }

  /** Takes an empty sheet from stock, and returns its slot. It is yet to be surveyed. */
  int open(int stock, int material) {
    while (firstClosed < slots && sheets[firstClosed].stock != Sheet.CLOSED) {
      firstClosed++;
    }
    if (firstClosed == slots) {
      if (slots == sheets.length) {
        sheets = Arrays.copyOf(sheets, 2 * slots + 8);
      }
      sheets[slots++] = new Sheet();
    }
    int slot = firstClosed;
    restock(slot, stock).material = material;
    return slot;
  }

  /** Moves a slot's pieces to a sheet of another stock, or closes it. It is yet to be surveyed. */
  Sheet restock(int slot, int stock) {
    Sheet sheet = edit(slot);
    exchange(slot, sheet.stock, stock);
    sheet.stock = stock;
    return sheet;
  }

  /** No mark may be open. */
  void clear() {
    slots = 0;
    firstClosed = 0;
    price = 0;
    overdrawn = 0;
    Arrays.fill(used, 0);
  }

  void mark() {
    journal.mark();
    depth++;
    mark++;
  }

  void rollback() {
    journal.rollback();
    depth--;
    mark++;
  }

  void commit() {
    journal.commit();
    if (--depth == 0) {
      while (!replaced.isEmpty()) {
        recycled.push(replaced.pop());
      }
    }
  }

  private void restore(int slot) {
    Sheet old = replaced.pop();
    exchange(slot, sheets[slot].stock, old.stock);
    recycled.push(sheets[slot]);
    sheets[slot] = old;
  }

  private void exchange(int slot, int given, int taken) {
    if (given != Sheet.CLOSED) {
      price -= instance.price(given);
      overdrawn -= used[given]-- > counts[given] ? 1 : 0;
    }
    if (taken != Sheet.CLOSED) {
      price += instance.price(taken);
      overdrawn += ++used[taken] > counts[taken] ? 1 : 0;
    } else {
      firstClosed = Math.min(firstClosed, slot);
    }
  }
}
