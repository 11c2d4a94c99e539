package dev.kinbo.api.io;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.util.Optional;

/** One row of a table. Cells are trimmed, and numbers follow the file's decimal mark. */
public interface Row {
  /** How many cells there are, up to the last that is not empty. */
  int size();

  /** The cell at an index from 0, or "" past the end. */
  String text(int index);

  /** The cell under a column, or "" if the table lacks that column. */
  String text(Column column);

  /** Whether the cell holds a bare number, under either decimal mark. */
  boolean isNumber(int index);

  /** Whether the cell holds a number, a fraction, or either with a unit or a currency. */
  boolean isMeasure(int index);

  /** The cell's number, in the unit of its column. In a table with no header, in the table's. */
  BigDecimal decimal(int index);

  /**
   * A quick way through millions of cells: what {@link #decimal} gives, as a double, if the cell is
   * written in plain digits. NaN says only that the cell must be read in the usual way.
   */
  double plainNumber(int index);

  /** The cell's number, in the unit of its column. South and west are negative. */
  BigDecimal decimal(Column column);

  /**
   * The cell's number, converted to a unit such as "mm", "s" or one from {@link Header#unit}. It
   * stays as it is if the unit is "", or if neither the cell nor its column states one.
   */
  BigDecimal decimal(Column column, String unit);

  /** A part of a cell as a number, a fraction or degrees such as 60°23'N, if it is one. */
  Optional<BigDecimal> numberIn(String part);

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
