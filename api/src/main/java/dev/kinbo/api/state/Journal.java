package dev.kinbo.api.state;

import java.util.Arrays;
import java.util.function.LongConsumer;

/** An undo log with nested marks, for a {@link State} to delegate to. Not thread-safe. */
public final class Journal {
  private final LongConsumer undo;
  private long[] entries = new long[64];
  private int size;

  /** The size of the log at each open mark. With none open, the log is empty. */
  private int[] marks = new int[8];

  private int depth;
  private boolean undoing;

  /** Makes a log whose rollback hands entries to {@code undo}, newest first. */
  public Journal(LongConsumer undo) {
    this.undo = undo;
  }

  /** Notes a change, unless no mark is open or the change is itself part of a rollback. */
  public void record(long entry) {
    if (depth == 0 || undoing) {
      return;
    }
    if (size == entries.length) {
      entries = Arrays.copyOf(entries, 2 * size);
    }
    entries[size++] = entry;
  }

  public void mark() {
    if (depth == marks.length) {
      marks = Arrays.copyOf(marks, 2 * depth);
    }
    marks[depth++] = size;
  }

  public void rollback() {
    int marked = endMark();
    undoing = true;
    while (size > marked) {
      undo.accept(entries[--size]);
    }
    undoing = false;
  }

  public void commit() {
    endMark();
    if (depth == 0) {
      size = 0;
    }
  }

  private int endMark() {
    if (depth == 0) {
      throw new IllegalStateException("no mark is open");
    }
    return marks[--depth];
  }
}
