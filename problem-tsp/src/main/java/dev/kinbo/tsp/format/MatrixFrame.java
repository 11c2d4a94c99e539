package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/** Where the numbers and the names of a matrix table stand, as its first rows show. */
final class MatrixFrame {
  /**
   * The rows that decide the frame. More judge columns more surely, and slow the detection of every
   * file.
   */
  private static final int SAMPLE_ROWS = 12;

  private static final int NONE = -1;
  private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "inf", "nan", "na", "n/a");

  /** How many rows stand above the numbers. */
  final int firstRow;

  /** The first rows of numbers. */
  private final List<Row> sample;

  /** The row above them, which may be a mere title, or nothing. */
  private final List<String> above;

  /** The columns of names and of remarks. */
  private final List<Integer> textColumns = new ArrayList<>();

  private final int nameColumn;

  MatrixFrame(Source source) {
    List<Row> rows = new ArrayList<>();
    Iterator<Row> all = source.rows().iterator();
    while (rows.size() < SAMPLE_ROWS && all.hasNext()) {
      rows.add(all.next());
    }
    int first = 0;
    while (first < rows.size() && !holdsDistances(rows.get(first))) {
      first++;
    }
    if (first + 1 < rows.size() && headsByNumber(rows.get(first), rows.get(first + 1))) {
      first++;
      textColumns.add(0);
    }
    firstRow = first;
    sample = rows.subList(first, rows.size());
    above = first == 0 ? List.of() : cells(rows.get(first - 1));
    int width = sample.stream().mapToInt(Row::size).max().orElse(0);
    IntStream.range(textColumns.size(), width).filter(this::isText).forEach(textColumns::add);
    nameColumn =
        textColumns.stream()
            .filter(this::repeatsTheHeader)
            .findFirst()
            .orElse(textColumns.contains(0) ? 0 : NONE);
  }

  /** Whether a cell holds one of the marks that people leave where no distance is needed. */
  static boolean isBlank(Row row, int index) {
    return row.text(index).length() <= 3
        && BLANKS.contains(row.text(index).toLowerCase(Locale.ROOT));
  }

  boolean namesRows() {
    return nameColumn != NONE;
  }

  /** The row's name, or "". */
  String name(Row row) {
    return namesRows() ? row.text(nameColumn) : "";
  }

  /** The indices of the cells that hold distances, in a row of so many cells. */
  IntStream distanceCells(int width) {
    return IntStream.range(0, width).filter(index -> !textColumns.contains(index));
  }

  /** The names above the columns of a matrix of this size, or none if there is no such header. */
  List<String> columnNames(int size) {
    List<String> names = distanceCells(above.size()).mapToObj(above::get).toList();
    if (names.size() == size) {
      return names;
    }
    // Some programs write no cell above the names of the rows.
    return nameColumn == 0 && above.size() == size && !above.get(0).isEmpty() ? above : List.of();
  }

  Match match() {
    if (sample.size() < 2 || textColumns.size() > SAMPLE_ROWS) {
      return Match.NO;
    }
    if (namesRows() && repeatsTheHeader(nameColumn)) {
      return Match.CERTAIN;
    }
    int width = (int) distanceCells(sample.get(0).size()).count();
    boolean even =
        sample.stream().allMatch(row -> Math.abs(row.size() - sample.get(0).size()) <= 1);
    if (!even || width + 1 < sample.size()) {
      return Match.NO;
    }
    int[] diagonal = distanceCells(textColumns.size() + sample.size()).toArray();
    boolean hollow =
        IntStream.range(0, sample.size()).allMatch(i -> isNothing(sample.get(i), diagonal[i]));
    return hollow || (width == sample.size() && width > 2) ? Match.PLAUSIBLE : Match.NO;
  }

  /** A city may be named by a number, but most of a column of names is not. */
  private boolean isText(int column) {
    long words =
        sample.stream().filter(row -> !row.isNumber(column) && !isBlank(row, column)).count();
    return words > 0
        && (column == 0
            ? 2 * words >= sample.size()
            : sample.stream().noneMatch(row -> row.isNumber(column)));
  }

  private boolean repeatsTheHeader(int column) {
    long repeats =
        sample.stream()
            .map(row -> row.text(column))
            .filter(name -> !name.isEmpty() && above.contains(name))
            .distinct()
            .count();
    return 2 * repeats > sample.size();
  }

  private static boolean isNothing(Row row, int index) {
    return isBlank(row, index) || row.text(index).matches("0+([.,]0*)?");
  }

  private static boolean holdsDistances(Row row) {
    long numbers = IntStream.range(0, row.size()).filter(row::isNumber).count();
    long blanks = IntStream.range(1, row.size()).filter(index -> isBlank(row, index)).count();
    return numbers > 0 && 2 * (numbers + blanks) >= row.size();
  }

  /**
   * Whether a row is a heading of numbers, as in ",1,2,3". A symmetric matrix with a blank diagonal
   * starts the same way, but then the next row is blank on the diagonal too.
   */
  private static boolean headsByNumber(Row row, Row next) {
    return !row.isNumber(0)
        && !isBlank(next, 0)
        && cells(row).indexOf(next.text(0)) > 0
        && !(isBlank(row, 0) && isBlank(next, 1));
  }

  private static List<String> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::text).toList();
  }
}
