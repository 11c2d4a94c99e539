package dev.kinbo.api.io;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Where a problem shows a solution to the person who will carry it out. Texts, pictures and tables
 * appear in the order given, and all text is plain.
 *
 * <p>The first table should be the answer in brief, since the terminal shows it if it is small.
 * Pictures and rows are asked for only if they will be shown, and before the method returns.
 */
public interface Report {
  /** Starts a part that is handed out by itself, such as one route. It is printed on a new page. */
  void page(String heading);

  /** Adds a paragraph. */
  void text(String text);

  /** Adds a picture, unless nothing is drawn. */
  void picture(Consumer<Canvas> drawing);

  /**
   * Adds a table, unless it has no rows. A very long one is cut, and says so.
   *
   * @param row the cells of a row from 0, one for each heading. A {@link Number} is aligned as one,
   *     and a column that is "" in every row is left out
   */
  void table(String title, List<String> headings, int rows, IntFunction<List<?>> row);

  default void table(String title, List<String> headings, List<? extends List<?>> rows) {
    table(title, headings, rows.size(), rows::get);
  }

  /** The unit in which the instance's file was read in this column, such as "mm", or "". */
  String unitOf(String column);
}
