package dev.kinbo.api.io;

import java.util.List;
import java.util.Optional;

/**
 * A text file, already unzipped and decoded, or a workbook's sheet as CSV. Each method starts again
 * from the top, and the engine closes whatever they open. Faults are {@link
 * dev.kinbo.api.InputException}s that name the place.
 */
public interface Source {
  /** The file's name, without folders or {@code .gz}. */
  String name();

  /** The first 64 K characters or fewer, with {@code \n} for every line end. For detection. */
  String head();

  /** The file as words parted by white space. */
  Tokens tokens();

  /** Whether the file starts as a table whose header has every required column. Never throws. */
  boolean hasTable(Column... columns);

  /** The header that best fits these columns, even if it lacks some. Never throws. */
  Header header(Column... columns);

  /**
   * The rows below the header. A title above it, a row of units and blank rows are passed over.
   * Kinbo tells the user which columns the format read from these rows, and which it did not.
   */
  Iterable<Row> table(Column... columns);

  /** Every row that is not blank, for a table with no known header. */
  Iterable<Row> rows();

  /** The file as JSON: {@link java.util.Map}, {@link List}, string, exact number or boolean. */
  Object json();

  /** The file as JSON, bound to a record as {@link JsonRecords} says. */
  <R extends Record> R json(Class<R> type);

  /** Another file in the same folder, if it exists. */
  Optional<Source> sibling(String name);
}
