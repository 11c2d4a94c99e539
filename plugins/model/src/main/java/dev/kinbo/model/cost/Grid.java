package dev.kinbo.model.cost;

import dev.kinbo.model.form.Table;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An author's table, copied into an array where that is small enough to be faster. Immutable. */
final class Grid {
  /** Above this many cells, a look-up misses the processor's caches too often to pay. */
  static final int MOST_CELLS = Integer.getInteger("cells", 1 << 22);

  private final Table table;
  private final int @Nullable [] cells;
  private final int columns;
  private final int origin;
  private final boolean symmetric;

  /** The table for indexes from {@code least}, with so many rows and columns. */
  Grid(Table table, int least, int rows, int columns, int mostCells) {
    this.table = table;
    this.columns = columns;
    origin = -least * (columns + 1);
    int[] copy = (long) rows * columns > mostCells ? null : copy(table, least, rows, columns);
    cells = copy;
    symmetric =
        copy != null
            && rows == columns
            && IntStream.range(0, copy.length)
                .allMatch(cell -> copy[cell] == copy[cell % columns * columns + cell / columns]);
  }

  private static int @Nullable [] copy(Table table, int least, int rows, int columns) {
    int[] cells = new int[rows * columns];
    for (int cell = 0; cell < cells.length; cell++) {
      long value = table.get(least + cell / columns, least + cell % columns);
      if (value != (int) value) {
        return null;
      }
      cells[cell] = (int) value;
    }
    return cells;
  }

  long get(int row, int column) {
    return cells == null ? table.get(row, column) : cells[origin + row * columns + column];
  }

  /**
   * The same value, for a caller that keeps to one column, which is then read as a row if it can
   * be.
   */
  long getByColumn(int row, int column) {
    return symmetric ? get(column, row) : get(row, column);
  }
}
