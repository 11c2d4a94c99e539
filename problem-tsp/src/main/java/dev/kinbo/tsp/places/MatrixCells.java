package dev.kinbo.tsp.places;

import static dev.kinbo.tsp.places.MissingRoads.MISSING;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The numbers of a matrix table, and the way to make a square of them. Some of them may be
 * headings, and a triangle may lack its diagonal: only the whole table's shape shows that.
 */
final class MatrixCells {
  private final Source source;
  private final MatrixFrame frame;
  private final MissingRoads missing;
  private final Context context;

  /** Each ends at its last cell that is not empty. A blank is NaN. */
  private final List<double[]> rows = new ArrayList<>();

  /** The first number of each row and the numbers of the first, as written: they may be names. */
  private final List<String> leftEdge = new ArrayList<>();

  private List<String> topEdge = List.of();
  private List<String> rowNames = new ArrayList<>();
  private List<String> columnNames = List.of();

  MatrixCells(Source source, MissingRoads missing, Context context) {
    this.source = source;
    this.missing = missing;
    frame = MatrixFrame.of(source, missing::isWordForNone);
    this.context = context;
    int firstCell = frame.distanceCells(Integer.MAX_VALUE).findFirst().orElseThrow();
    int index = 0;
    int width = 0;
    int[] cells = {};
    for (Row row : source.rows()) {
      if (index++ < frame.firstRow) {
        continue;
      }
      if (rows.size() == DistanceMatrices.MOST_CITIES) {
        throw row.error("a matrix may have " + DistanceMatrices.MOST_CITIES + " cities.");
      }
      if (rows.isEmpty()) {
        topEdge = frame.distanceCells(row.size()).mapToObj(row::text).toList();
      }
      leftEdge.add(row.text(firstCell));
      rowNames.add(frame.name(row));
      if (row.size() != width) {
        width = row.size();
        cells = frame.distanceCells(width).toArray();
      }
      rows.add(distances(row, cells));
    }
  }

  private double[] distances(Row row, int[] cells) {
    double[] distances = new double[cells.length];
    for (int column = 0; column < cells.length; column++) {
      double plain = row.plainNumber(cells[column]);
      distances[column] = Double.isNaN(plain) ? distance(row, cells[column]) : plain;
    }
    return distances;
  }

  private double distance(Row row, int index) {
    if (missing.isWordForNone(row.text(index))) {
      return MISSING;
    }
    try {
      return row.decimal(index).doubleValue();
    } catch (InputException noNumber) {
      if (row.isMeasure(index) || !row.text(index).matches("[^\\d\\s\\p{Cc}]{1,20}")) {
        throw noNumber;
      }
      throw new InputException(
          noNumber.getMessage() + " If it means no road, add --set no-road=" + row.text(index),
          noNumber);
    }
  }

  /** The names on the left, which are empty if there are none. Known after {@link #square}. */
  List<String> rowNames() {
    return rowNames;
  }

  /** The names on top, or none. Known after {@link #square}. */
  List<String> columnNames() {
    return columnNames;
  }

  /** The distances from row to column. Call it once. */
  double[][] square() {
    if (rows.isEmpty()) {
      throw new InputException(source.name() + " holds no distances.");
    }
    if (4 * rows.stream().mapToLong(row -> row.length).sum()
        < (long) rows.size() * (rows.size() - 1)) {
      throw new InputException(
          source.name() + " has too few distances for its " + rows.size() + " rows.");
    }
    alignRightIfShrinking();
    takeNumberedHeadings();
    completeTriangle();
    requireSquare();
    if ((columnNames.isEmpty() || !frame.namesRows()) && !isHollow(0, 0)) {
      context.warn(
          source.name()
              + ": the diagonal is not 0, and was ignored. Is a column missing, or is one a list of names or numbers?");
    }
    double[][] square = new double[rows.size()][];
    Arrays.setAll(square, from -> padded(rows.set(from, new double[0]), 0, square.length));
    return square;
  }

  /** An upper triangle may be written with each row starting at the left. */
  private void alignRightIfShrinking() {
    int width = rows.get(0).length;
    if (rows.size() > 2
        && (width == rows.size() || width == rows.size() - 1)
        && IntStream.range(0, rows.size()).allMatch(i -> rows.get(i).length == width - i)) {
      rows.replaceAll(row -> padded(row, rows.size() - row.length, rows.size()));
    }
  }

  /** Programs number the rows or the columns if they have no names, as pandas and R do. */
  private void takeNumberedHeadings() {
    int height = rows.size();
    int width = width();
    columnNames = frame.columnNames(height);
    boolean top = columnNames.isEmpty() && topEdge.size() == width && areLabels(topEdge);
    boolean left = !frame.namesRows() && areLabels(leftEdge);
    if (top && height == width + 1 && isHollow(1, 0)) {
      dropTopEdge();
    } else if (left && height > 1 && width == height + 1 && isHollow(0, 1)) {
      dropLeftEdge();
      List<String> withCorner = frame.columnNames(height + 1);
      columnNames = withCorner.isEmpty() ? columnNames : withCorner.subList(1, height + 1);
    } else if (!frame.namesRows()
        && columnNames.isEmpty()
        && height == width
        && hasNumberedFrame()) {
      dropLeftEdge();
      dropTopEdge();
      columnNames = columnNames.subList(1, width);
    }
  }

  /** With a number in the corner, 1, 2, 3 along both edges could be the first city's distances. */
  private boolean hasNumberedFrame() {
    List<String> top = topEdge.stream().skip(1).toList();
    List<String> left = leftEdge.stream().skip(1).toList();
    if (top.size() < 3
        || top.size() != left.size()
        || !MatrixNames.count(top)
        || !MatrixNames.count(left)
        || !isHollow(1, 1)) {
      return false;
    }
    double[][] all = rows.stream().map(row -> padded(row, 0, rows.size())).toArray(double[][]::new);
    boolean detourIsFarShorter =
        IntStream.range(1, all.length)
            .anyMatch(
                i ->
                    IntStream.range(1, all.length)
                        .anyMatch(j -> i != j && all[i][j] > 2 * (all[i][0] + all[0][j])));
    boolean headings = !Matrix.isSymmetric(all) || detourIsFarShorter;
    if (headings && topEdge.get(0).isEmpty()) {
      return true;
    }
    context.warn(
        source.name()
            + (headings
                ? ": the first row and column count up, and were taken as headings. If they are distances, name the cities."
                : ": the first row and column count up, but were taken as distances. If they are headings, put a word in the corner."));
    return headings;
  }

  private void dropTopEdge() {
    rows.remove(0);
    rowNames.remove(0);
    columnNames = topEdge;
  }

  private void dropLeftEdge() {
    rows.replaceAll(row -> Arrays.copyOfRange(row, 1, row.length));
    rowNames = new ArrayList<>(leftEdge);
  }

  private static boolean areLabels(List<String> cells) {
    return cells.stream().allMatch(cell -> cell.matches("\\d+(\\.0+)?"))
        && cells.stream().distinct().count() == cells.size();
  }

  /** Adds the row, and the column, that a triangle with no diagonal leaves out. */
  private void completeTriangle() {
    int height = rows.size();
    if (height < 2 || (columnNames.equals(rowNames) && width() <= height)) {
      return;
    }
    if (width() == height + 1 && isBlankLeftOf(1)) {
      addLastCity(0);
    } else if (width() == height && !isHollow(0, 0)) {
      if (isLower()) {
        addFirstCity();
      } else if (isBlankLeftOf(0)) {
        addLastCity(1);
      }
    }
  }

  private void addFirstCity() {
    List<String> header = frame.columnNames(rows.size() + 1);
    String name = Stream.concat(header.stream(), columnNames.stream()).findFirst().orElse("");
    rows.add(0, new double[0]);
    rowNames.add(0, frame.namesRows() ? name : "");
    if (header.isEmpty() && !frame.namesRows() && !columnNames.isEmpty()) {
      header = Stream.concat(columnNames.stream(), Stream.of("")).toList();
    }
    columnNames = header;
  }

  private void addLastCity(int shift) {
    int size = rows.size() + 1;
    List<String> header = frame.columnNames(size);
    String name = Stream.concat(columnNames.stream(), header.stream()).reduce("", (a, b) -> b);
    rows.replaceAll(row -> padded(row, shift, size));
    rows.add(new double[0]);
    rowNames.add(frame.namesRows() ? name : "");
    if (header.isEmpty() && !frame.namesRows() && !columnNames.isEmpty()) {
      header = Stream.concat(Stream.of(""), columnNames.stream()).toList();
    }
    columnNames = header;
  }

  private void requireSquare() {
    int size = rows.size();
    for (int from = 0; from < size; from++) {
      int length = rows.get(from).length;
      if (length > size) {
        throw rowAt(from)
            .error("this row has " + length + " distances, but the matrix has " + size + " rows.");
      }
    }
    if (columnNames.isEmpty() && size == leftEdge.size() && frame.match() == Match.CERTAIN) {
      throw new InputException(
          "%s: the header must name as many cities as there are rows, %s."
              .formatted(source.name(), size));
    }
    if (columnNames.isEmpty() && width() < size && !isLower()) {
      throw new InputException(
          "%s has %s rows, but only %s columns of distances. A matrix has as many of each."
              .formatted(source.name(), size, width()));
    }
  }

  /**
   * Whether a diagonal holds no distances: zeros, blanks, or one value outside the others' range.
   */
  private boolean isHollow(int down, int across) {
    double[] values =
        IntStream.range(down, rows.size())
            .mapToDouble(i -> cell(i, i - down + across))
            .filter(value -> value != 0 && !Double.isNaN(value))
            .toArray();
    if (values.length == 0) {
      return true;
    }
    return DoubleStream.of(values).filter(value -> value == values[0]).count() == rows.size() - down
        && (values[0] < 0
            || rows.stream()
                .skip(down)
                .flatMapToDouble(row -> Arrays.stream(row).skip(across))
                .noneMatch(value -> value > values[0]));
  }

  private boolean isLower() {
    return IntStream.range(0, rows.size())
        .allMatch(i -> Arrays.stream(rows.get(i)).skip(i + 1L).allMatch(Double::isNaN));
  }

  private boolean isBlankLeftOf(int diagonal) {
    return IntStream.range(0, rows.size())
        .allMatch(
            i -> Arrays.stream(rows.get(i)).limit((long) i + diagonal).allMatch(Double::isNaN));
  }

  private double cell(int row, int column) {
    return column < rows.get(row).length ? rows.get(row)[column] : MISSING;
  }

  private int width() {
    return rows.stream().mapToInt(row -> row.length).max().orElse(0);
  }

  /** A row with blanks before it, and after it up to a length. */
  private static double[] padded(double[] row, int before, int length) {
    if (row.length == length) {
      return row;
    }
    double[] padded = new double[length];
    Arrays.fill(padded, MISSING);
    System.arraycopy(row, 0, padded, before, row.length);
    return padded;
  }

  /** Reads the file again for the sake of a message: keeping every row would cost too much. */
  private Row rowAt(int from) {
    var all = source.rows().iterator();
    for (int passed = 0; passed < frame.firstRow + from; passed++) {
      all.next();
    }
    return all.next();
  }
}
