package dev.kinbo.launcher.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A problem's table as text, without its blank columns.
 *
 * @param numeric for each column, whether it holds numbers and is aligned to the right
 * @param rows the first rows, or all of them
 * @param total how many rows the whole table has
 */
public record Table(
    String title,
    List<String> headings,
    List<Boolean> numeric,
    List<List<String>> rows,
    int total) {

  /** Asks for at most {@code limit} of the rows. */
  static Table of(
      String title, List<String> headings, int total, IntFunction<List<?>> row, int limit) {
    List<List<?>> cells = new ArrayList<>();
    for (int index = 0; index < Math.min(total, limit); index++) {
      List<?> next = row.apply(index);
      if (next.size() != headings.size()) {
        throw new IllegalArgumentException(
            "the table '%s' has %s headings, and %s cells in row %s"
                .formatted(title, headings.size(), next.size(), index));
      }
      cells.add(next);
    }
    List<Integer> kept =
        IntStream.range(0, headings.size())
            .filter(column -> cells.stream().anyMatch(each -> !text(each.get(column)).isEmpty()))
            .boxed()
            .toList();
    return new Table(
        title,
        kept.stream().map(headings::get).toList(),
        kept.stream()
            .map(column -> cells.stream().anyMatch(each -> each.get(column) instanceof Number))
            .toList(),
        cells.stream()
            .map(each -> kept.stream().map(column -> text(each.get(column))).toList())
            .toList(),
        total);
  }

  static String text(@Nullable Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }
    if (cell instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return cell == null ? "" : cell.toString();
  }
}
