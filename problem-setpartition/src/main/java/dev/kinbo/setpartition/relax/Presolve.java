package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.util.WorkMeter;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Shrinks a matrix without losing its optimum, by the classic rules (Garfinkel and Nemhauser):
 * forced columns, dominated rows and duplicate columns. A caller may first settle columns itself,
 * which is how a subproblem is cut out.
 */
public final class Presolve {
  private final SetMatrix matrix;
  private final boolean[] columnGone;
  private final boolean[] rowGone;
  private final IntStream.Builder forced = IntStream.builder();

  /** How many rows and columns have gone; a round that leaves it unchanged is the last. */
  private int removals;

  private boolean contradiction;

  public Presolve(SetMatrix matrix) {
    this.matrix = matrix;
    this.columnGone = new boolean[matrix.columns()];
    this.rowGone = new boolean[matrix.rows()];
  }

  /** Settles a column as chosen, unless it is already settled. */
  public void choose(int column) {
    if (columnGone[column]) {
      return;
    }
    discard(column);
    forced.add(column);
    for (int row : matrix.rowsOf(column)) {
      if (!rowGone[row] && matrix.sense(row).exclusive()) {
        for (int rival : matrix.columnsOf(row)) {
          columnGone[rival] = true;
        }
      }
      rowGone[row] = true;
    }
  }

  /** Settles a column as not chosen, unless it is already settled. */
  public void discard(int column) {
    columnGone[column] = true;
    removals++;
  }

  /** Applies the rules until none fits or the work runs out. Empty if there is no solution. */
  public Optional<PresolvedMatrix> reduce(WorkMeter meter) {
    for (int column = 0; column < matrix.columns(); column++) {
      if (paysAndHindersNothing(column)) {
        choose(column);
      }
    }
    int before;
    do {
      before = removals;
      for (int row = 0; row < matrix.rows() && !contradiction; row++) {
        if (!rowGone[row] && matrix.sense(row).required()) {
          examine(row, meter);
        }
      }
      if (contradiction) {
        return Optional.empty();
      }
    } while (removals > before && !meter.exhausted());
    return Optional.of(build(meter));
  }

  private boolean paysAndHindersNothing(int column) {
    return matrix.cost(column) < 0
        && Arrays.stream(matrix.rowsOf(column))
            .allMatch(row -> rowGone[row] || !matrix.sense(row).exclusive());
  }

  private void examine(int row, WorkMeter meter) {
    int[] columns = matrix.columnsOf(row);
    int first = nextLive(columns, 0);
    int second = nextLive(columns, first + 1);
    meter.spend(second + 20L);
    if (first == columns.length) {
      contradiction = true;
    } else if (second == columns.length) {
      choose(columns[first]);
    } else {
      for (int other : matrix.rowsOf(columns[first])) {
        if (other != row && !rowGone[row] && !rowGone[other] && implies(row, other, meter)) {
          removeDominated(row, other);
        }
      }
    }
  }

  private int nextLive(int[] columns, int from) {
    int index = from;
    while (index < columns.length && columnGone[columns[index]]) {
      index++;
    }
    return index;
  }

  /** Whether every live column of {@code row} also holds {@code other}. */
  private boolean implies(int row, int other, WorkMeter meter) {
    int[] columns = matrix.columnsOf(row);
    int index = columns.length - 1;
    // From the far end, because neighbors in a file tend to be alike.
    while (index >= 0 && (columnGone[columns[index]] || holds(columns[index], other))) {
      index--;
    }
    meter.spend(2L * (columns.length - index) + 20);
    return index < 0;
  }

  private boolean holds(int column, int row) {
    return Arrays.binarySearch(matrix.rowsOf(column), row) >= 0;
  }

  /** Whatever satisfies {@code row} puts a column in {@code other} as well. */
  private void removeDominated(int row, int other) {
    Sense otherSense = matrix.sense(other);
    if (otherSense.exclusive()) {
      for (int column : matrix.columnsOf(other)) {
        if (!columnGone[column] && !holds(column, row)) {
          discard(column);
        }
      }
    }
    if (otherSense == Sense.COVER || matrix.sense(row) == Sense.PARTITION) {
      rowGone[other] = true;
      removals++;
    }
  }

  private PresolvedMatrix build(WorkMeter meter) {
    int[] rows = IntStream.range(0, matrix.rows()).filter(row -> !rowGone[row]).toArray();
    int[] newRow = new int[matrix.rows()];
    Sense[] senses = new Sense[rows.length];
    for (int index = 0; index < rows.length; index++) {
      newRow[rows[index]] = index;
      senses[index] = matrix.sense(rows[index]);
    }
    int[] live = IntStream.range(0, matrix.columns()).filter(c -> !columnGone[c]).toArray();
    int[][] rowsOf = new int[live.length][];
    int[] buffer = new int[rows.length];
    for (int index = 0; index < live.length; index++) {
      int length = 0;
      for (int row : matrix.rowsOf(live[index])) {
        if (!rowGone[row]) {
          buffer[length++] = newRow[row];
        }
      }
      rowsOf[index] = Arrays.copyOf(buffer, length);
      meter.spend(8L * length + 60);
    }
    meter.spend(2L * matrix.columns());
    int[] cheapestTwin = settleEmptyAndDuplicateColumns(live, rowsOf);

    int[] kept = IntStream.range(0, live.length).filter(i -> !columnGone[live[i]]).toArray();
    int[] origins = Arrays.stream(kept).map(index -> live[index]).toArray();
    long[] costs = Arrays.stream(origins).mapToLong(matrix::cost).toArray();
    int[][] keptRows = Arrays.stream(kept).mapToObj(i -> rowsOf[i]).toArray(int[][]::new);
    int[] chosen = forced.build().toArray();
    int[] images = new int[matrix.columns()];
    Arrays.fill(images, -1);
    for (int index = 0; index < origins.length; index++) {
      images[origins[index]] = index;
    }
    for (int index = 0; index < live.length; index++) {
      images[live[index]] = images[live[cheapestTwin[index]]];
    }
    return new PresolvedMatrix(
        new SetMatrix(senses, costs, keptRows), origins, images, chosen, matrix.cost(chosen));
  }

  /** Returns, for each index into {@code live}, the index of the column that stands in for it. */
  private int[] settleEmptyAndDuplicateColumns(int[] live, int[][] rowsOf) {
    // Open addressing: a slot holds 1 + the index of the cheapest column seen with some rows.
    int[] table = new int[Integer.highestOneBit(live.length + 1) * 4];
    int[] slots = new int[live.length];
    for (int index = 0; index < live.length; index++) {
      int column = live[index];
      int slot = hash(rowsOf[index]) & (table.length - 1);
      while (table[slot] != 0 && !Arrays.equals(rowsOf[table[slot] - 1], rowsOf[index])) {
        slot = (slot + 1) & (table.length - 1);
      }
      slots[index] = slot;
      if (table[slot] == 0 || matrix.cost(column) < matrix.cost(live[table[slot] - 1])) {
        table[slot] = index + 1;
      }
    }
    int[] twins = new int[live.length];
    for (int index = 0; index < live.length; index++) {
      int column = live[index];
      twins[index] = table[slots[index]] - 1;
      if (paysAndHindersNothing(column)) {
        // Even a duplicate of such a column is worth having.
        twins[index] = index;
        if (rowsOf[index].length == 0) {
          choose(column);
        }
      } else if (rowsOf[index].length == 0 || twins[index] != index) {
        discard(column);
      }
    }
    return twins;
  }

  private static int hash(int[] rows) {
    long hash = 0;
    for (int row : rows) {
      hash = (hash + row + 1) * 0x9E3779B97F4A7C15L;
    }
    return (int) (hash >>> 32);
  }
}
