package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.format.SetLines.COST;
import static dev.kinbo.setpartition.format.SetLines.NAME;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;

/** Where a table of 0 and 1 has its names, its costs and its marks, as its first rows show. */
final class IncidenceTable {
  static final int NONE = -1;

  private static final Set<String> YES =
      Set.of("1", "1.0", "1,0", "1.00", "x", "true", "yes", "y", "✓", "✔", "wahr", "vrai");
  private static final Set<String> NO =
      Set.of("", "0", "0.0", "0,0", "0.00", "-", ".", "false", "no", "n", "falsch", "faux");
  private static final Column ANY_COST = new Column(COST.headers(), false);

  final Header header;
  final List<String> headings;
  final Iterable<Row> body;
  final int nameCell;
  final int costCell;
  final List<Integer> markCells;
  private final List<Row> sample;
  private final boolean writesZeros;

  private IncidenceTable(Source source, Column cost) {
    header = source.header(NAME, cost);
    if (header.has(NAME) || header.has(cost)) {
      headings = header.headings();
      body = () -> source.table(NAME, cost).iterator();
      sample = SetLines.sample(header.preview());
      costCell = header.indexOf(cost);
    } else {
      // No heading is known, so the header is the first row that is more than a title.
      List<Row> top = SetLines.sample(source.rows());
      int titles = (int) top.stream().takeWhile(row -> row.size() < 3).count();
      headings =
          top.stream()
              .skip(titles)
              .limit(1)
              .flatMap(row -> IntStream.range(0, row.size()).mapToObj(row::text))
              .toList();
      body =
          () ->
              StreamSupport.stream(source.rows().spliterator(), false).skip(titles + 1L).iterator();
      sample = top.stream().skip(titles + 1L).toList();
      costCell =
          IntStream.range(1, headings.size())
              .filter(i -> isCost(headings.get(i)))
              .findFirst()
              .orElse(NONE);
    }
    boolean firstIsName = costCell != 0 && sample.stream().anyMatch(row -> !isMark(row.text(0)));
    nameCell = header.has(NAME) ? header.indexOf(NAME) : firstIsName ? 0 : NONE;
    writesZeros =
        sample.stream()
            .anyMatch(row -> IntStream.range(1, row.size()).anyMatch(i -> row.text(i).equals("0")));
    markCells = IntStream.range(0, headings.size()).filter(this::holdsMarks).boxed().toList();
  }

  /** The table, if the file is one with a header and mostly columns of marks. */
  static Optional<IncidenceTable> of(Source source) {
    try {
      if (!hasAnyMark(source)) {
        return Optional.empty();
      }
      IncidenceTable table = new IncidenceTable(source, ANY_COST);
      // Only a required column matches a heading such as "Total cost".
      if (table.isCredible() && table.costCell == NONE && source.hasTable(NAME, COST)) {
        table = new IncidenceTable(source, COST);
      }
      return Optional.of(table).filter(IncidenceTable::isCredible);
    } catch (InputException noTable) {
      return Optional.empty();
    }
  }

  /** Turns most other files away cheaply, since every file is shown to every format. */
  private static boolean hasAnyMark(Source source) {
    for (Row row : SetLines.sample(source.rows())) {
      for (int cell = 1; cell < row.size(); cell++) {
        if (isYes(row.text(cell))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean isCredible() {
    return markCells.size() >= 2
        && markCells.size() > otherColumns()
        && (nameCell != NONE || costCell != NONE || !mayBeSquare())
        && markCells.stream().map(headings::get).anyMatch(heading -> !isMark(heading))
        && sample.stream()
            .anyMatch(row -> markCells.stream().anyMatch(cell -> isYes(row.text(cell))));
  }

  private boolean mayBeSquare() {
    return markCells.size() == sample.size()
        || (sample.size() >= SetLines.SAMPLE_ROWS - 1 && markCells.size() > sample.size());
  }

  /** No table of points or pieces has so many marks and nothing else, nor does a matrix's frame. */
  boolean isUnmistakable() {
    return (markCells.size() >= 4
            || (costCell != NONE && headings.stream().noneMatch("x"::equalsIgnoreCase)))
        && otherColumns() == 0
        && sample.stream()
            .noneMatch(row -> nameCell != NONE && headings.contains(row.text(nameCell)));
  }

  private long otherColumns() {
    return IntStream.range(0, headings.size())
            .filter(cell -> cell != nameCell && cell != costCell && !headings.get(cell).isEmpty())
            .count()
        - markCells.size();
  }

  /**
   * One slip among marks is an error to report, and an empty column beside zeros is for remarks.
   */
  private boolean holdsMarks(int cell) {
    if (cell == nameCell || cell == costCell || headings.get(cell).isEmpty()) {
      return false;
    }
    List<String> filled =
        sample.stream()
            .filter(row -> !isCostLine(row))
            .map(row -> row.text(cell))
            .filter(text -> !text.isEmpty())
            .toList();
    return filled.isEmpty()
        ? !writesZeros
        : 3 * filled.stream().filter(IncidenceTable::isMark).count() >= 2L * filled.size();
  }

  /** A line of costs shows that the sets stand side by side, with a line for each element. */
  boolean isCostLine(Row row) {
    return costCell == NONE && nameCell != NONE && isCost(row.text(nameCell));
  }

  private static boolean isCost(String heading) {
    return COST.headers().contains(heading.toLowerCase(Locale.ROOT).replaceFirst(" *[(\\[].*", ""));
  }

  boolean isMarked(Row row, int cell) {
    if (!isMark(row.text(cell))) {
      throw row.error(
          "the cell under '%s' must be 1 or 0, not '%s'."
              .formatted(headings.get(cell), row.text(cell)));
    }
    return isYes(row.text(cell));
  }

  private static boolean isYes(String text) {
    return YES.contains(text.toLowerCase(Locale.ROOT));
  }

  private static boolean isMark(String text) {
    return isYes(text) || NO.contains(text.toLowerCase(Locale.ROOT));
  }
}
