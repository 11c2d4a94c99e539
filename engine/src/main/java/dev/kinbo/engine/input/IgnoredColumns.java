package dev.kinbo.engine.input;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Names;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The columns of a table that its format never looked at, and which of them may have mattered. */
final class IgnoredColumns {
  /** Words that limit what may be done with a row, whatever the problem. */
  private static final Set<String> WEIGHTY_WORDS =
      Set.of(
          "quantity qty demand material grain thickness enabled disabled active exclude excluded"
              .split(" ", -1));

  /** Above this, whole numbers are likelier to be sizes, prices or codes than quantities. */
  private static final int LARGEST_QUANTITY = 999;

  /** The readings of the table. A format may make several, with other columns each time. */
  private final List<Table> readings;

  private final List<Integer> indices;

  /** The keys of the columns that the format knows, and that count nothing. */
  private final Set<String> otherColumns;

  IgnoredColumns(List<Table> tables, List<List<Column>> questions) {
    otherColumns =
        questions.stream()
            .flatMap(List::stream)
            .map(column -> Headings.keys(column.headers()))
            .filter(keys -> !WordMatcher.isCount(keys))
            .flatMap(List::stream)
            .collect(Collectors.toSet());
    readings =
        tables.stream().filter(each -> each.headings().equals(tables.get(0).headings())).toList();
    BitSet read = new BitSet();
    readings.forEach(table -> read.or(table.usage.read));
    int width =
        readings.stream()
            .mapToInt(table -> Math.max(table.usage.mostCells, table.headings().size()))
            .max()
            .orElse(0);
    indices =
        IntStream.range(0, width)
            .filter(index -> !read.get(index))
            .filter(index -> !heading(index).isEmpty() || index == width - 1 || isFilled(index))
            .boxed()
            .toList();
  }

  List<String> names() {
    return indices.stream()
        .map(index -> heading(index).isEmpty() ? "column " + (index + 1) : heading(index))
        .toList();
  }

  void warn(Context context, List<String> said) {
    String known = String.join("\n", said).toLowerCase(Locale.ROOT);
    List<Integer> unheaded =
        indices.stream().filter(index -> index > 0 && heading(index).isEmpty()).toList();
    if (!unheaded.isEmpty()) {
      context.warn(
          "%s: column %s has no heading, and its cells were ignored. If they matter, give it one."
              .formatted(table().file(), unheaded.get(0) + 1));
    }
    for (int index : indices) {
      String heading = heading(index);
      if (!heading.isEmpty() && !mentions(known, heading)) {
        doubt(index)
            .ifPresent(
                doubt ->
                    context.warn(
                        "%s: the column %s was ignored. %s"
                            .formatted(table().file(), Names.quote(heading), doubt)));
      }
    }
  }

  private Optional<String> doubt(int index) {
    Optional<Column> meant =
        readings.stream()
            .flatMap(table -> table.header.mentionedIn(index).stream())
            .findFirst()
            .or(() -> lackingCount().filter(count -> holdsQuantities(index)));
    if (meant.isPresent()) {
      String name = Headings.name(meant.get());
      return Optional.of(
          "If it is the %s, give %s.".formatted(name, ColumnChoices.flag(name, heading(index))));
    }
    return Collections.disjoint(Headings.words(heading(index)), WEIGHTY_WORDS)
        ? Optional.empty()
        : Optional.of("The solution takes no account of it.");
  }

  private Optional<Column> lackingCount() {
    return readings.stream()
        .flatMap(table -> table.header.lacking().stream())
        .filter(column -> WordMatcher.isCount(Headings.keys(column.headers())))
        .findFirst();
  }

  /** Whether the first rows hold small whole numbers, which are not all 1 and do not just count. */
  private boolean holdsQuantities(int index) {
    List<String> words = Headings.words(heading(index));
    if (otherColumns.contains(String.join("", words))
        || (!words.isEmpty() && otherColumns.contains(words.get(words.size() - 1)))
        || table().units.stated(index).isPresent()) {
      return false;
    }
    boolean counting = true;
    boolean ones = true;
    List<String> cells = cells(index);
    for (int row = 0; row < cells.size(); row++) {
      BigDecimal number = Numbers.parse(cells.get(row));
      if (number == null || !Numbers.isWholeWithin(number, 0, LARGEST_QUANTITY)) {
        return false;
      }
      counting &= number.intValue() == row + (cells.get(0).equals("0") ? 0 : 1);
      ones &= number.intValue() == 1;
    }
    // 1, 2 may be either, unless it leads the row as a number does.
    return !ones && !(counting && (cells.size() > 3 || index == 0));
  }

  private static boolean mentions(String text, String heading) {
    return Collections.indexOfSubList(Headings.words(text + "."), Headings.words(heading)) >= 0;
  }

  private boolean isFilled(int index) {
    return !cells(index).isEmpty();
  }

  private List<String> cells(int index) {
    return table().sample.stream()
        .map(row -> row.get(index))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private String heading(int index) {
    return table().header.cells.get(index);
  }

  private Table table() {
    return readings.get(0);
  }
}
