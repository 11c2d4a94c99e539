package dev.kinbo.setpartition;

import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * The columns' elements in the order given, since a matrix holds them sorted. {@link SetBuilder}
 * makes it, and {@link SetInstance#elementsOf} reads it. Immutable.
 */
final class ListedElements {
  /** Only for the columns that differ from the matrix. Label number i is ~i. */
  private final Map<Integer, int[]> byColumn;

  private final List<String> labels;

  ListedElements(Map<Integer, int[]> byColumn, List<String> labels) {
    this.byColumn = Map.copyOf(byColumn);
    this.labels = List.copyOf(labels);
  }

  /** Each of a column's rows once, in the order given. */
  int[] rowsOf(int column, SetMatrix matrix) {
    return Arrays.stream(listed(column, matrix)).filter(row -> row >= 0).distinct().toArray();
  }

  List<String> elementsOf(int column, SetMatrix matrix, Ids rowIds) {
    return Arrays.stream(listed(column, matrix))
        .mapToObj(row -> row < 0 ? labels.get(~row) : rowIds.id(row).toString())
        .toList();
  }

  private int[] listed(int column, SetMatrix matrix) {
    return byColumn.getOrDefault(column, matrix.rowsOf(column));
  }
}
