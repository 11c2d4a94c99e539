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

/**
 * Where the numbers of a matrix table start, as its first rows show.
 *
 * @param headings the cells of the row above the numbers, which may be a mere title, or none
 * @param firstRow how many rows stand above the numbers
 * @param firstColumn 1 if each row starts with a name, else 0
 */
record MatrixFrame(List<String> headings, int firstRow, int firstColumn, List<Row> sample) {
  private static final int SAMPLE_ROWS = 12;
  private static final Set<String> BLANKS = Set.of("", "-", "–", "—", "inf", "nan", "na", "n/a");

  static MatrixFrame of(Source source) {
    List<Row> rows = new ArrayList<>();
    for (Iterator<Row> all = source.rows().iterator();
        rows.size() < SAMPLE_ROWS && all.hasNext(); ) {
      rows.add(all.next());
    }
    int first = 0;
    while (first < rows.size() && !holdsDistances(rows.get(first))) {
      first++;
    }
    boolean numbered =
        first + 1 < rows.size() && headsByNumber(rows.get(first), rows.get(first + 1));
    first += numbered ? 1 : 0;
    List<Row> sample = rows.subList(first, rows.size());
    boolean named =
        numbered || sample.stream().limit(1).anyMatch(row -> !row.isNumber(0) && !isBlank(row, 0));
    List<String> headings = first == 0 ? List.of() : cells(rows.get(first - 1));
    return new MatrixFrame(headings, first, named ? 1 : 0, sample);
  }

  /** Whether a cell holds one of the marks that people leave where no distance is needed. */
  static boolean isBlank(Row row, int index) {
    return row.text(index).length() <= 3
        && BLANKS.contains(row.text(index).toLowerCase(Locale.ROOT));
  }

  Match match() {
    if (sample.size() < 2) {
      return Match.NO;
    }
    if (firstColumn == 1 && sample.stream().allMatch(row -> headings.contains(row.text(0)))) {
      return Match.CERTAIN;
    }
    int width = sample.get(0).size() - firstColumn;
    boolean even = sample.stream().allMatch(row -> Math.abs(row.size() - firstColumn - width) <= 1);
    boolean square = even && width == sample.size() && width > 2;
    boolean hollow =
        IntStream.range(0, sample.size()).allMatch(i -> isNothing(sample.get(i), firstColumn + i));
    return square || (even && hollow && width >= sample.size()) ? Match.PLAUSIBLE : Match.NO;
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
        && cells(row).contains(next.text(0))
        && !(isBlank(row, 0) && isBlank(next, 1));
  }

  private static List<String> cells(Row row) {
    return IntStream.range(0, row.size()).mapToObj(row::text).toList();
  }
}
