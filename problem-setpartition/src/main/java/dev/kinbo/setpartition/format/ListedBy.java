package dev.kinbo.setpartition.format;

import dev.kinbo.api.Parameter;

/** Whether a file goes through the columns, which are the sets, or through the rows. */
enum ListedBy {
  AUTO,
  COLUMNS,
  ROWS;

  static final Parameter<ListedBy> PARAMETER =
      Parameter.choice(
          "layout", AUTO, "Whether the file lists each column's rows or each row's columns");
}
