package dev.kinbo.tsp.places;

import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Where the numbers and the names of a matrix table stand, as its first rows show. */
final class MatrixFrame {
  /**
   * The rows that decide the frame. More judge columns more surely, and slow the detection of every
   * file.
   */
  private static final int SAMPLE_ROWS = 12;

  private static final int NONE = -1;

  /**
   * The fewest rows in which a triangle, or a diagonal beside numbered headings, is no accident.
   */
  private static final int FEWEST_ROWS = 3;

  private final BiPredicate<Row, Integer> number;

  /** Whether a cell holds a mark that stands for no distance. */
  private final Predicate<String> blank;

  /** How many rows stand above the numbers. */
  final int firstRow;

  /** The first rows of numbers. */
  private final List<Row> sample;

  /** The row above them, which may be a mere title, or nothing. */
  private final List<String> above;

  /** The columns of names and of remarks. */
  private final List<Integer> textColumns = new ArrayList<>();

  private final int nameColumn;

  /**
   * Tries the plainest reading first, since names such as S1 or 10m look like measures. Then
   * numbers may have units, and last, the commonest word may mark the missing roads.
   */
  static MatrixFrame of(Source source, Predicate<String> blank) {
    List<Row> rows = new ArrayList<>();
    Iterator<Row> all = source.rows().iterator();
    while (rows.size() < SAMPLE_ROWS && all.hasNext()) {
      rows.add(all.next());
    }
    MatrixFrame plain = new MatrixFrame(rows, Row::isNumber, blank);
    if (plain.match() != Match.NO || isNarrow(rows)) {
      return plain;
    }
    MatrixFrame measured = new MatrixFrame(rows, Row::isMeasure, blank);
    if (measured.match() != Match.NO) {
      return measured;
    }
    MatrixFrame marked =
        new MatrixFrame(rows, Row::isNumber, blank.or(commonestWord(rows, blank)::equals));
    return marked.match() == Match.CERTAIN ? marked : plain;
  }

  /** Spares the other readings for the many files that could be no square under any. */
  private static boolean isNarrow(List<Row> rows) {
    return rows.size() == SAMPLE_ROWS
        && rows.get(SAMPLE_ROWS - 1).size() + rows.get(SAMPLE_ROWS - 2).size() < SAMPLE_ROWS
        && rows.get(SAMPLE_ROWS / 2).size() < SAMPLE_ROWS / 2;
  }

  private static String commonestWord(List<Row> rows, Predicate<String> blank) {
    Map<String, Integer> counts = new TreeMap<>();
    for (Row row : rows) {
      IntStream.range(1, row.size())
          .filter(index -> !blank.test(row.text(index)) && !row.isNumber(index))
          .forEach(index -> counts.merge(row.text(index), 1, Integer::sum));
    }
    return counts.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private MatrixFrame(List<Row> rows, BiPredicate<Row, Integer> number, Predicate<String> blank) {
    this.number = number;
    this.blank = blank;
    int first = 0;
    while (first < rows.size() && !holdsDistances(rows.get(first))) {
      first++;
    }
    if (first + 1 < rows.size() && headsByNumber(rows.get(first), rows.get(first + 1))) {
      first++;
      textColumns.add(0);
    }
    if (first > 1 && isNameAlone(rows.get(first - 1), rows.get(first - 2))) {
      first--;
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
  private boolean isBlank(Row row, int index) {
    return blank.test(row.text(index));
  }

  /** Whether a row has a city of the header and no distance, as above a triangle. */
  private boolean isNameAlone(Row row, Row header) {
    return !isBlank(row, 0)
        && header.size() > 1
        && cells(header).contains(row.text(0))
        && IntStream.range(1, row.size()).allMatch(index -> isBlank(row, index));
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
    int[] widths =
        sample.stream().mapToInt(row -> (int) distanceCells(row.size()).count()).toArray();
    return isSquare(widths) || isTriangle(widths) || hasHollowDiagonal(widths)
        ? Match.PLAUSIBLE
        : Match.NO;
  }

  private boolean isSquare(int[] widths) {
    boolean even =
        sample.stream().allMatch(row -> Math.abs(row.size() - sample.get(0).size()) <= 1);
    return even
        && widths[0] + 1 >= widths.length
        && (diagonalIs(this::isNothing, 0, 0) || (widths[0] == widths.length && widths[0] > 2));
  }

  /** Each row is one longer than the last, or one shorter, or starts one cell later. */
  private boolean isTriangle(int[] widths) {
    IntStream rows = IntStream.range(0, widths.length);
    int step = Integer.signum(widths[1] - widths[0]);
    return widths.length >= FEWEST_ROWS
        && rows.allMatch(
            i ->
                widths[i] == widths[0] + step * i
                    && (step != 0 || startsAfterBlanks(sample.get(i), i)))
        && (step <= 0 || widths[0] <= 1)
        && (step >= 0 || widths.length == SAMPLE_ROWS || widths[widths.length - 1] <= 1);
  }

  private boolean startsAfterBlanks(Row row, int count) {
    return distanceCells(row.size()).limit(count).allMatch(index -> isBlank(row, index));
  }

  /** It may lie beside numbered headings, and missing roads may leave rows of any length. */
  private boolean hasHollowDiagonal(int[] widths) {
    BiPredicate<Row, Integer> reachesNothing =
        (row, index) -> isNothing(row, index) && (index < row.size() || isBlank(sample.get(0), 0));
    boolean even =
        IntStream.of(widths).allMatch(width -> width >= widths[0] - 1 && width <= widths[0]);
    BiPredicate<Row, Integer> hollow = even ? this::isNothing : reachesNothing;
    return IntStream.range(0, 4)
        .anyMatch(
            shift ->
                widths.length - shift / 2 >= FEWEST_ROWS
                    && IntStream.of(widths).max().orElse(0)
                        >= widths.length - shift / 2 + shift % 2 - 1
                    && diagonalIs(hollow, shift / 2, shift % 2));
  }

  /** Tests the diagonal that starts so many rows down and columns across. */
  private boolean diagonalIs(BiPredicate<Row, Integer> test, int down, int across) {
    int[] columns = distanceCells(textColumns.size() + sample.size() + across).toArray();
    return IntStream.range(down, sample.size())
        .allMatch(i -> test.test(sample.get(i), columns[i - down + across]));
  }

  /** A city may be named by a number, but most of a column of names is not. */
  private boolean isText(int column) {
    long words =
        sample.stream().filter(row -> !number.test(row, column) && !isBlank(row, column)).count();
    return words > 0
        && (column == 0
            ? 2 * words >= sample.size()
            : sample.stream().noneMatch(row -> number.test(row, column)));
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

  private boolean isNothing(Row row, int index) {
    return isBlank(row, index) || row.text(index).matches("(0+|-1)([.,]0*)?([eE][-+]?0+)?");
  }

  private boolean holdsDistances(Row row) {
    long numbers = IntStream.range(0, row.size()).filter(index -> number.test(row, index)).count();
    long blanks = IntStream.range(1, row.size()).filter(index -> isBlank(row, index)).count();
    return numbers > 0 && 2 * (numbers + blanks) >= row.size();
  }

  /**
   * Whether a row is a heading of numbers, as in ",1,2,3". A symmetric matrix with a blank diagonal
   * starts the same way, but then the next row is blank on the diagonal too.
   */
  private boolean headsByNumber(Row row, Row next) {
    return !row.isNumber(0)
        && !isBlank(next, 0)
        && cells(row).indexOf(next.text(0)) > 0
        && !(isBlank(row, 0) && isBlank(next, 1));
  }

  private static List<String> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::text).toList();
  }
}
