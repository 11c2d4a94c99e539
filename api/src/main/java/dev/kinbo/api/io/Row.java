package dev.kinbo.api.io;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;

/** One row of a table. Cells are trimmed, and numbers follow the file's decimal mark. */
public interface Row {
  /** How many cells there are, up to the last that is not empty. */
  int size();

  /** The cell at an index from 0, or "" past the end. */
  String text(int index);

  /** The cell under a column, or "" if the table lacks that column. */
  String text(Column column);

  /** Whether the cell holds a number under either decimal mark. */
  boolean isNumber(int index);

  BigDecimal decimal(int index);

  BigDecimal decimal(Column column);

  /** The cell as a whole number from {@code min} to {@code max}, inclusive. */
  int integer(Column column, int min, int max);

  /** The cell as yes or no, in any of their usual spellings. An empty cell is no. */
  boolean flag(Column column);

  default boolean has(Column column) {
    return !text(column).isEmpty();
  }

  /** An error to throw, which names the file and this row's line. */
  InputException error(String message);
}
