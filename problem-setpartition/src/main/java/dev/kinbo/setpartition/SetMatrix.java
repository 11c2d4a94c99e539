package dev.kinbo.setpartition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;

/**
 * A 0-1 matrix with a cost for each column and a sense for each row, indexed from 0. It is
 * immutable by agreement: for speed its arrays are shared, and nobody writes to them.
 */
public final class SetMatrix {
  private final Sense[] senses;
  private final long[] costs;

  /** Each column's rows, ascending and distinct. */
  private final int[][] rowsOf;

  /** The transpose of {@link #rowsOf}, also ascending. */
  private final int[][] columnsOf;

  private final long entries;

  /** Takes over the arrays. Each column's rows must be ascending and distinct. */
  public SetMatrix(Sense[] senses, long[] costs, int[][] rowsOf) {
    this.senses = senses;
    this.costs = costs;
    this.rowsOf = rowsOf;
    this.columnsOf = transpose(rowsOf, senses.length);
    long total = 0;
    for (int[] columns : columnsOf) {
      total += columns.length;
    }
    this.entries = total;
  }

  /** For lists of numbers below {@code size}, the ascending lists of where each number occurs. */
  public static int[][] transpose(int[][] lists, int size) {
    int[] lengths = new int[size];
    for (int[] list : lists) {
      for (int member : list) {
        lengths[member]++;
      }
    }
    int[][] transposed = new int[size][];
    Arrays.setAll(transposed, member -> new int[lengths[member]]);
    for (int index = lists.length - 1; index >= 0; index--) {
      for (int member : lists[index]) {
        transposed[member][--lengths[member]] = index;
      }
    }
    return transposed;
  }

  public int rows() {
    return senses.length;
  }

  public int columns() {
    return costs.length;
  }

  /** The number of ones. */
  public long entries() {
    return entries;
  }

  public Sense sense(int row) {
    return senses[row];
  }

  public long cost(int column) {
    return costs[column];
  }

  /** The total cost of the given columns. */
  public long cost(int[] columns) {
    long total = 0;
    for (int column : columns) {
      total += costs[column];
    }
    return total;
  }

  public int[] rowsOf(int column) {
    return rowsOf[column];
  }

  public int[] columnsOf(int row) {
    return columnsOf[row];
  }

  /** How many rows have the given sense. */
  public int count(Sense sense) {
    return (int) Arrays.stream(senses).filter(sense::equals).count();
  }

  /** The sum of {@code rowValues} over a column's rows. */
  public double sumOver(int column, double[] rowValues) {
    double sum = 0;
    for (int row : rowsOf[column]) {
      sum += rowValues[row];
    }
    return sum;
  }

  /** For each row, how many of the given columns hold it. */
  public int[] coverage(int[] columns) {
    int[] counts = new int[rows()];
    for (int column : columns) {
      for (int row : rowsOf[column]) {
        counts[row]++;
      }
    }
    return counts;
  }

  /** Whether choosing exactly these columns satisfies every row. */
  public boolean isSatisfiedBy(int[] columns) {
    int[] counts = coverage(columns);
    for (int row = 0; row < counts.length; row++) {
      if (senses[row].violation(counts[row]) > 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * Drops from a selection, dearest first, each column that no row needs and that does not pay.
   *
   * @param coverage the selection's {@link #coverage}, which is left as it is
   */
  public int[] withoutSpares(int[] columns, int[] coverage) {
    int[] spares =
        Arrays.stream(columns)
            .filter(column -> isSpare(column, coverage))
            .boxed()
            .sorted(Comparator.<Integer>comparingLong(c -> -costs[c]).thenComparing(c -> c))
            .mapToInt(Integer::intValue)
            .toArray();
    if (spares.length == 0) {
      return columns;
    }
    int[] left = coverage.clone();
    Set<Integer> dropped = new HashSet<>();
    for (int column : spares) {
      if (isSpare(column, left)) {
        dropped.add(column);
        for (int row : rowsOf[column]) {
          left[row]--;
        }
      }
    }
    return Arrays.stream(columns).filter(column -> !dropped.contains(column)).toArray();
  }

  private boolean isSpare(int column, int[] coverage) {
    for (int row : rowsOf[column]) {
      if (coverage[row] == 1 && senses[row].required()) {
        return false;
      }
    }
    return costs[column] >= 0;
  }

  /** The greatest common divisor of the costs, or 1: two objectives never differ by less. */
  public long costStep() {
    long divisor = 0;
    for (int column = 0; column < costs.length && divisor != 1; column++) {
      for (long rest = Math.abs(costs[column]); rest != 0; ) {
        long remainder = divisor % rest;
        divisor = rest;
        rest = remainder;
      }
    }
    return Math.max(1, divisor);
  }

  /** The mean magnitude of a cost, or 1 if that is less. */
  public double typicalCost() {
    double total = 0;
    for (long cost : costs) {
      total += Math.abs((double) cost);
    }
    return Math.max(1, total / Math.max(1, costs.length));
  }

  /** The same columns, with every row given one sense. */
  public SetMatrix withSense(Sense sense) {
    Sense[] all = new Sense[senses.length];
    Arrays.fill(all, sense);
    return new SetMatrix(all, costs, rowsOf);
  }

  SetMatrix negated() {
    return new SetMatrix(senses, Arrays.stream(costs).map(cost -> -cost).toArray(), rowsOf);
  }

  /** Some rows, ascending, and some columns that lie within them. Both are numbered as given. */
  public SetMatrix within(int[] rows, int[] columns) {
    int[][] keptRows = new int[columns.length][];
    Arrays.setAll(keptRows, index -> rowsOf[columns[index]].clone());
    for (int[] held : keptRows) {
      Arrays.setAll(held, at -> Arrays.binarySearch(rows, held[at]));
    }
    return new SetMatrix(
        Arrays.stream(rows).mapToObj(this::sense).toArray(Sense[]::new),
        Arrays.stream(columns).mapToLong(this::cost).toArray(),
        keptRows);
  }

  /** The same rows with only the given columns, numbered in the order given. */
  public SetMatrix restrictedTo(int[] columns) {
    long[] keptCosts = new long[columns.length];
    int[][] keptRows = new int[columns.length][];
    for (int index = 0; index < columns.length; index++) {
      keptCosts[index] = costs[columns[index]];
      keptRows[index] = rowsOf[columns[index]].clone();
    }
    return new SetMatrix(senses, keptCosts, keptRows);
  }
}
