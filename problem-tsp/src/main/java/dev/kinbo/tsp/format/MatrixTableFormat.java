package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A square table of distances from each row to each column, with names on top, left or both. */
public final class MatrixTableFormat extends Format<TspInstance> {
  private static final double BLANK = Double.NaN;

  public MatrixTableFormat() {
    super("matrix", "A square table of distances from row to column", TspInstance.class);
  }

  @Override
  public Match detect(Source source) {
    try {
      return new MatrixFrame(source).match();
    } catch (InputException noTable) {
      return Match.NO;
    }
  }

  @Override
  public TspInstance read(Source source, Context context) {
    MatrixFrame frame = new MatrixFrame(source);
    List<String> rowNames = new ArrayList<>();
    List<double[]> listed = new ArrayList<>();
    int index = 0;
    for (Row row : source.rows()) {
      if (index++ >= frame.firstRow) {
        if (listed.size() == DistanceMatrices.MOST_CITIES) {
          throw row.error("a matrix may have " + DistanceMatrices.MOST_CITIES + " cities.");
        }
        rowNames.add(frame.name(row));
        listed.add(distances(row, frame));
      }
    }
    double[][] rows = square(listed, source, frame);
    List<String> columnNames = frame.columnNames(rows.length);
    if (columnNames.isEmpty() && frame.match() == Match.CERTAIN) {
      throw new InputException(
          "%s: the header must name as many cities as there are rows, %s."
              .formatted(source.name(), rows.length));
    }
    if (frame.namesRows() && !columnNames.isEmpty()) {
      alignColumns(rows, rowNames, columnNames, source, context);
    }
    List<String> names = frame.namesRows() ? rowNames : columnNames;
    fillBlanks(rows, source, frame);
    return CityNames.apply(
        DistanceMatrices.toInstance(rows, source.name(), context), names, context);
  }

  private static double[] distances(Row row, MatrixFrame frame) {
    return frame
        .distanceCells(row.size())
        .mapToDouble(i -> MatrixFrame.isBlank(row, i) ? BLANK : row.decimal(i).doubleValue())
        .toArray();
  }

  private static double[][] square(List<double[]> listed, Source source, MatrixFrame frame) {
    int size = listed.size();
    if (size == 0) {
      throw new InputException(source.name() + " holds no distances.");
    }
    for (int from = 0; from < size; from++) {
      int length = listed.get(from).length;
      if (length > size) {
        throw rowAt(from, source, frame)
            .error("this row has " + length + " distances, but the matrix has " + size + " rows.");
      }
    }
    if (4 * listed.stream().mapToLong(row -> row.length).sum() < (long) size * (size - 1)) {
      throw new InputException(source.name() + " has too few distances for its " + size + " rows.");
    }
    double[][] rows = new double[size][];
    for (int from = 0; from < size; from++) {
      double[] row = listed.set(from, new double[0]);
      rows[from] = Arrays.copyOf(row, size);
      Arrays.fill(rows[from], row.length, size, BLANK);
    }
    return rows;
  }

  /** Puts the columns in the order of the rows, where the names show that it differs. */
  private static void alignColumns(
      double[][] rows,
      List<String> rowNames,
      List<String> columnNames,
      Source source,
      Context context) {
    if (rowNames.equals(columnNames)) {
      return;
    }
    Map<String, Integer> columns = new HashMap<>();
    columnNames.forEach(name -> columns.putIfAbsent(name, columns.size()));
    int[] order = rowNames.stream().mapToInt(name -> columns.getOrDefault(name, -1)).toArray();
    if (Arrays.stream(order).filter(column -> column >= 0).distinct().count() < rows.length) {
      context.warn(
          source.name()
              + ": the columns are not named as the rows are, and were taken in the same order.");
      return;
    }
    Arrays.setAll(rows, from -> Arrays.stream(order).mapToDouble(to -> rows[from][to]).toArray());
  }

  /** A table may leave its diagonal blank, and one whole triangle, which the other then mirrors. */
  private static void fillBlanks(double[][] rows, Source source, MatrixFrame frame) {
    boolean lowerBlank = true;
    boolean upperBlank = true;
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < from; to++) {
        lowerBlank &= Double.isNaN(rows[from][to]);
        upperBlank &= Double.isNaN(rows[to][from]);
      }
    }
    if (lowerBlank || upperBlank) {
      DistanceMatrices.mirror(rows, upperBlank);
    }
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < rows.length; to++) {
        if (from != to && Double.isNaN(rows[from][to])) {
          throw rowAt(from, source, frame)
              .error(
                  "distance %s of %s is missing. A matrix has as many columns as rows; for a forbidden trip, give a large number."
                      .formatted(to + 1, rows.length));
        }
      }
    }
  }

  /** Reads the file again for the sake of a message: keeping every row would cost too much. */
  private static Row rowAt(int from, Source source, MatrixFrame frame) {
    var rows = source.rows().iterator();
    for (int passed = 0; passed < frame.firstRow + from; passed++) {
      rows.next();
    }
    return rows.next();
  }
}
