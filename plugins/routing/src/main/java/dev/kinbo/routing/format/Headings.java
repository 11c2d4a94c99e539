package dev.kinbo.routing.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.text.Normalizer;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A table's header as it is written, for the units in it and the columns that nothing reads. */
final class Headings {
  /** How far down a header may stand. */
  private static final int MOST_ROWS_ABOVE = 30;

  private static final Pattern UNIT = Pattern.compile("(?<=.)[(\\[](.*)[)\\]]$");

  private final List<Column> columns;
  private List<String> headings = List.of();

  Headings(Source source, List<Column> columns) {
    this.columns = columns;
    Iterator<Row> rows = source.rows().iterator();
    for (int passed = 0; passed < MOST_ROWS_ABOVE && rows.hasNext(); passed++) {
      Row row = rows.next();
      List<String> cells = IntStream.range(0, row.size()).mapToObj(row::text).toList();
      if (countKnown(cells) > countKnown(headings)) {
        headings = cells;
      }
    }
  }

  /** The unit in a heading such as "service (min)", in lower case, or "". */
  String unitOf(Column column) {
    Matcher unit = UNIT.matcher(find(column, headings).orElse(""));
    return unit.find() ? unit.group(1).strip().toLowerCase(Locale.ROOT) : "";
  }

  List<String> unread() {
    List<String> read =
        columns.stream().flatMap(column -> find(column, headings).stream()).toList();
    return headings.stream()
        .filter(heading -> !heading.isEmpty() && !read.contains(heading))
        .toList();
  }

  private long countKnown(List<String> cells) {
    List<String> keys = cells.stream().map(Headings::key).toList();
    return columns.stream()
        .filter(column -> column.headers().stream().map(Headings::key).anyMatch(keys::contains))
        .count();
  }

  private static Optional<String> find(Column column, List<String> cells) {
    return column.headers().stream()
        .flatMap(header -> cells.stream().filter(cell -> key(cell).equals(key(header))))
        .findFirst();
  }

  private static String key(String heading) {
    String plain =
        UNIT.matcher(Normalizer.normalize(heading, Normalizer.Form.NFKC)).replaceFirst("");
    return plain
        .toLowerCase(Locale.ROOT)
        .codePoints()
        .filter(Character::isLetterOrDigit)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
