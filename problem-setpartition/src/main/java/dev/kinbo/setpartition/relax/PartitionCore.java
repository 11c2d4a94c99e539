package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The columns that a {@link PartitionWalk} may use, with their reduced costs as whole numbers. Each
 * pack row gets a slack column of its own, so that every row is a partition row.
 */
final class PartitionCore {
  /** What a typical cost is scaled to. Larger rounds less, and leaves less room for weights. */
  static final long UNIT = 1L << 30;

  /** The most numbers in all of {@link #candidates}, which bounds memory and the cost of a step. */
  private static final long MOST_ENTRIES = 8_000_000;

  /**
   * Columns compete within their length, and all from this length up as one. More classes keep more
   * long columns, and leave each class a smaller quota.
   */
  private static final int LENGTH_CLASSES = 24;

  private final int rows;
  final int[][] rowsOf;
  final long[] reducedCosts;

  /**
   * By row, its columns laid end to end for a fast scan: the column, the index at which the next
   * one starts, and the column's other rows. Short ones come first, which helps branch prediction.
   */
  final int[][] candidates;

  /** By core column: the matrix's column, or -1 for a slack. */
  private final int[] origins;

  PartitionCore(SetMatrix matrix, Lagrangian prices) {
    int[] slackRows =
        IntStream.range(0, matrix.rows()).filter(r -> matrix.sense(r) == Sense.PACK).toArray();
    int[] columns = select(matrix, prices);
    int size = slackRows.length + columns.length;
    origins = new int[size];
    rowsOf = new int[size][];
    reducedCosts = new long[size];
    double scale = UNIT / matrix.typicalCost();
    for (int index = 0; index < size; index++) {
      boolean slack = index < slackRows.length;
      origins[index] = slack ? -1 : columns[index - slackRows.length];
      rowsOf[index] = slack ? new int[] {slackRows[index]} : matrix.rowsOf(origins[index]);
      double cost =
          slack ? -prices.multiplier(slackRows[index]) : prices.reducedCost(origins[index]);
      reducedCosts[index] = (long) (cost * scale);
    }
    rows = matrix.rows();
    candidates = layOut(IntStream.range(0, size).toArray());
  }

  /** The matrix's columns among these core columns. */
  int[] originsOf(IntStream columns) {
    return columns.map(column -> origins[column]).filter(column -> column >= 0).toArray();
  }

  /**
   * All columns if they fit, else the cheapest of each row for each length. Reduced cost alone
   * would favor long columns, and leave no short ones to fill the gaps between them.
   */
  private static int[] select(SetMatrix matrix, Lagrangian prices) {
    int[] columns =
        IntStream.range(0, matrix.columns()).filter(c -> matrix.rowsOf(c).length > 0).toArray();
    if (entries(matrix, columns) > MOST_ENTRIES) {
      int[] cheapestFirst = sorted(columns, Comparator.comparingDouble(prices::reducedCost));
      for (int quota = 256; quota > 0 && entries(matrix, columns) > MOST_ENTRIES; quota /= 2) {
        columns = withinQuota(matrix, cheapestFirst, quota);
      }
    }
    return sorted(columns, Comparator.comparingInt(column -> matrix.rowsOf(column).length));
  }

  private static int[] withinQuota(SetMatrix matrix, int[] columns, int quota) {
    int[][] taken = new int[LENGTH_CLASSES][matrix.rows()];
    IntStream.Builder kept = IntStream.builder();
    for (int column : columns) {
      int[] rows = matrix.rowsOf(column);
      int[] ofLength = taken[Math.min(rows.length, LENGTH_CLASSES) - 1];
      boolean wanted = false;
      for (int row : rows) {
        wanted |= ofLength[row]++ < quota;
      }
      if (wanted) {
        kept.add(column);
      }
    }
    return kept.build().toArray();
  }

  private static long entries(SetMatrix matrix, int[] columns) {
    return Arrays.stream(columns)
        .mapToLong(c -> matrix.rowsOf(c).length)
        .map(n -> n * (n + 1))
        .sum();
  }

  private static int[] sorted(int[] columns, Comparator<Integer> order) {
    return Arrays.stream(columns).boxed().sorted(order).mapToInt(Integer::intValue).toArray();
  }

  /** Some of the core's columns, in the form of {@link #candidates}. */
  int[][] layOut(int[] columns) {
    int[] ends = new int[rows];
    for (int column : columns) {
      for (int row : rowsOf[column]) {
        ends[row] += rowsOf[column].length + 1;
      }
    }
    int[][] lists = new int[rows][];
    Arrays.setAll(lists, row -> new int[ends[row]]);
    Arrays.fill(ends, 0);
    for (int column : columns) {
      for (int row : rowsOf[column]) {
        ends[row] = append(column, row, lists[row], ends[row]);
      }
    }
    return lists;
  }

  private int append(int column, int row, int[] list, int start) {
    int at = start + 2;
    for (int other : rowsOf[column]) {
      if (other != row) {
        list[at++] = other;
      }
    }
    list[start] = column;
    list[start + 1] = at;
    return at;
  }
}
