package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.format.SetLines.COST;
import static dev.kinbo.setpartition.format.SetLines.NAME;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where a table of sets has its elements: in one column, or in a column for each leg. */
final class SetTable {
  private static final Column ELEMENTS =
      Column.required(
          "elements",
          "members",
          "items",
          "rows",
          "covers",
          "flights",
          "legs",
          "tasks",
          "trips",
          "customers",
          "stops");

  private static final Pattern FIRST_LEG =
      Pattern.compile(
          "(element|member|item|flight|leg|task|trip|customer|stop|sector|segment|visit|job|city|node)[ _#.-]{0,2}0?[01](?!\\d)"
              + "|1st[ _]?(flight|leg|task|trip|stop)",
          Pattern.CASE_INSENSITIVE);

  /** How far into a file the heading of a first leg is sought. */
  private static final int TOP_CHARS = 2000;

  private static final Column NO_COST = new Column(COST.headers(), false);

  final Column[] columns;
  final Header header;
  final boolean hasCost;
  private final Column elements;

  SetTable(Source source) {
    elements = listsElements(source) ? ELEMENTS : firstLeg(source).orElse(ELEMENTS);
    hasCost = source.hasTable(NAME, COST, elements);
    columns = new Column[] {NAME, hasCost ? COST : NO_COST, elements};
    header = source.header(columns);
  }

  static boolean isPresent(Source source) {
    return source.hasTable(NAME, NO_COST, ELEMENTS) || firstLeg(source).isPresent();
  }

  /** The column of elements, under the heading of a first leg. */
  private static Optional<Column> firstLeg(Source source) {
    Matcher heading =
        FIRST_LEG.matcher(source.head()).region(0, Math.min(TOP_CHARS, source.head().length()));
    if (!heading.find()) {
      return Optional.empty();
    }
    Column column = Column.required("elements", heading.group());
    return source.hasTable(NAME, NO_COST, column) ? Optional.of(column) : Optional.empty();
  }

  /** Beside a column for each leg, one that is headed "legs" may only count them. */
  private static boolean listsElements(Source source) {
    if (!source.hasTable(NAME, NO_COST, ELEMENTS)) {
      return false;
    }
    Header header = source.header(NAME, NO_COST, ELEMENTS);
    try {
      return header.isChosen(ELEMENTS)
          || !SetLines.sample(header.preview()).stream()
              .allMatch(row -> row.text(ELEMENTS).matches("\\d+"));
    } catch (InputException malformed) {
      return true; // Reading will say where.
    }
  }

  boolean isHeadedByLeg() {
    return !elements.equals(ELEMENTS);
  }

  /** The indices of the columns that hold elements. If there are several, each cell holds one. */
  List<Integer> elementCells() {
    int first = header.indexOf(elements);
    List<String> headings = header.headings();
    String stem = stem(headings.get(first));
    List<Integer> legs =
        IntStream.range(0, headings.size())
            .filter(
                index -> hasDigit(headings.get(index)) && stem(headings.get(index)).equals(stem))
            .boxed()
            .toList();
    if (legs.contains(first)) {
      return legs;
    }
    if (first + 1 < headings.size() && !isUnnamed(headings.get(first + 1))) {
      return List.of(first);
    }
    List<Row> rows = new ArrayList<>();
    header.preview().forEach(rows::add);
    List<Integer> runOn =
        IntStream.range(first, rows.stream().mapToInt(Row::size).max().orElse(0))
            .takeWhile(
                index ->
                    index == first || index >= headings.size() || isUnnamed(headings.get(index)))
            .boxed()
            .toList();
    return runOn.size() > 1 && continueTheList(runOn, rows) ? runOn : List.of(first);
  }

  /** Cells under no heading may be remarks, unless no first cell is a list, or they repeat one. */
  private static boolean continueTheList(List<Integer> cells, List<Row> rows) {
    Set<String> firsts =
        rows.stream().map(row -> row.text(cells.get(0))).collect(Collectors.toSet());
    return firsts.stream().noneMatch(cell -> cell.matches("(?s).*[\\s,;|].*"))
        || rows.stream().anyMatch(row -> firsts.contains(row.text(cells.get(1))));
  }

  private static boolean isUnnamed(String heading) {
    return heading.isEmpty() || heading.startsWith("Unnamed: ");
  }

  private static boolean hasDigit(String heading) {
    return heading.chars().anyMatch(Character::isDigit);
  }

  private static String stem(String heading) {
    return heading.toLowerCase(Locale.ROOT).replaceAll("\\d+((st|nd|rd|th)\\b)?|\\P{L}", "");
  }
}
