package dev.kinbo.api.io;

import java.util.List;

/** A table's header, as matched with a format's columns. Asking it does not count as reading. */
public interface Header {
  /** The headings as they are written, or none if the file has no such header. */
  List<String> headings();

  /** Where a column stands, from 0, or -1 if the table lacks it. */
  int indexOf(Column column);

  default boolean has(Column column) {
    return indexOf(column) >= 0;
  }

  /** The column's heading as it is written, or "" if the table lacks it. */
  default String heading(Column column) {
    return has(column) ? headings().get(indexOf(column)) : "";
  }

  /** Whether the user chose this column's heading, so that the format need not doubt it. */
  boolean isChosen(Column column);

  /**
   * The unit in which to read these columns together, such as "mm", "min" or "kg", or "" if they
   * state none. Of several it is the finest. Give it to {@link Row#decimal(Column, String)}.
   */
  String unit(Column... columns);

  /** The rows below the header, for deciding how to read them. */
  Iterable<Row> preview();
}
