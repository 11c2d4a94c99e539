package dev.kinbo.setpartition;

import dev.kinbo.api.state.Changes;
import dev.kinbo.api.state.Journal;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import dev.kinbo.setpartition.util.IndexSet;
import dev.kinbo.setpartition.util.Memory;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Any choice of columns, feasible or not, evaluated as its cost plus each row's weight times its
 * violation (Umetani and Yagiura). Rows and columns are those of {@link #matrix}, which is the
 * instance after presolve. The elements of its {@link Changes} are the rows.
 *
 * <p>As a solution it leaves out the columns that a feasible choice can spare, so its {@link
 * #objective} may be below its {@link #cost}.
 */
public abstract class SetState implements State<Selection>, Penalized {
  private final SetMatrix matrix;
  private final Memory memory;
  private final boolean canHaveSpares;
  private final long fixedCost;
  private final IndexSet chosen;

  /** By row: how many chosen columns hold it. */
  private final int[] counts;

  /** By row: the exclusive or of the chosen columns that hold it. */
  private final int[] holders;

  private final long[] weights;
  private final Changes changes;
  private final Journal journal = new Journal(column -> flip((int) column));

  /** By column: its flip's delta. Made on first use, because some strategies never ask. */
  private long @Nullable [] deltas;

  private long columnCost;
  private long penalty;
  private long violation;

  /** Starts with nothing chosen. */
  protected SetState(SetMatrix matrix, long fixedCost, Memory memory) {
    this.matrix = matrix;
    this.memory = memory;
    canHaveSpares = matrix.count(Sense.COVER) > 0;
    this.fixedCost = fixedCost;
    chosen = new IndexSet(matrix.columns());
    counts = new int[matrix.rows()];
    holders = new int[matrix.rows()];
    weights = new long[matrix.rows()];
    changes = new Changes(matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      long dearest = 0;
      for (int column : matrix.columnsOf(row)) {
        dearest = Math.max(dearest, Math.abs(matrix.cost(column)));
      }
      setWeight(row, Math.min(dearest + 1, maxWeight()));
      violation += violation(row);
    }
  }

  public SetMatrix matrix() {
    return matrix;
  }

  /** What every objective includes beyond the costs in {@link #matrix}. */
  public long fixedCost() {
    return fixedCost;
  }

  public boolean isChosen(int column) {
    return chosen.contains(column);
  }

  /** The chosen columns, in no particular order. */
  public int[] chosenColumns() {
    return chosen.toArray();
  }

  /** How many chosen columns hold a row. */
  public int count(int row) {
    return counts[row];
  }

  /** The chosen column that holds a row whose {@link #count} is 1. */
  public int soleHolder(int row) {
    return holders[row];
  }

  /** The change in {@link #cost} from choosing a column, or from dropping it if it is chosen. */
  public long flipDelta(int column) {
    if (memory == Memory.COUNTS) {
      return deltaFromCounts(column);
    }
    if (deltas == null) {
      deltas = new long[matrix.columns()];
      Arrays.setAll(deltas, this::deltaFromCounts);
    }
    return deltas[column];
  }

  private long deltaFromCounts(int column) {
    int step = isChosen(column) ? -1 : 1;
    long delta = step * matrix.cost(column);
    for (int row : matrix.rowsOf(column)) {
      delta += weights[row] * violationChange(row, step);
    }
    return delta;
  }

  private int violationChange(int row, int step) {
    Sense sense = matrix.sense(row);
    return sense.violation(counts[row] + step) - sense.violation(counts[row]);
  }

  /** Chooses a column, or drops it if it is chosen. */
  public void flip(int column) {
    int step = isChosen(column) ? -1 : 1;
    for (int row : matrix.rowsOf(column)) {
      int change = violationChange(row, step);
      violation += change;
      penalty += weights[row] * change;
      holders[row] ^= column;
      update(row, counts[row] + step, weights[row]);
    }
    if (step > 0) {
      chosen.add(column);
    } else {
      chosen.remove(column);
    }
    columnCost += step * matrix.cost(column);
    if (deltas != null) {
      deltas[column] = deltaFromCounts(column);
    }
    journal.record(column);
  }

  /** Sets a row's count and weight, and corrects the deltas of its columns. */
  private void update(int row, int count, long weight) {
    long adding = -weights[row] * violationChange(row, 1);
    long dropping = -weights[row] * violationChange(row, -1);
    counts[row] = count;
    weights[row] = weight;
    adding += weight * violationChange(row, 1);
    dropping += weight * violationChange(row, -1);
    changes.add(row);
    if (deltas != null && (adding != 0 || dropping != 0)) {
      for (int column : matrix.columnsOf(row)) {
        deltas[column] += isChosen(column) ? dropping : adding;
      }
    }
  }

  /** Flips whatever it takes for exactly these columns to be chosen. */
  public void moveTo(int[] columns) {
    int[] wanted = columns.clone();
    Arrays.sort(wanted);
    for (int column : chosenColumns()) {
      if (Arrays.binarySearch(wanted, column) < 0) {
        flip(column);
      }
    }
    for (int column : wanted) {
      if (!isChosen(column)) {
        flip(column);
      }
    }
  }

  @Override
  public long cost() {
    return fixedCost + columnCost + penalty;
  }

  @Override
  public long objective() {
    return fixedCost + (mayHoldSpares() ? matrix.cost(neededColumns()) : columnCost);
  }

  @Override
  public long violation() {
    return violation;
  }

  @Override
  public long recomputeCost() {
    int[] columns = chosenColumns();
    int[] coverage = matrix.coverage(columns);
    long cost = fixedCost + matrix.cost(columns);
    for (int row = 0; row < coverage.length; row++) {
      cost += weights[row] * matrix.sense(row).violation(coverage[row]);
    }
    return cost;
  }

  /** In the columns of the instance, as it was before presolve. */
  @Override
  public abstract Selection solution();

  @Override
  public abstract void load(Selection solution);

  /** The chosen columns, less those that a feasible choice can spare. */
  protected final int[] neededColumns() {
    return mayHoldSpares() ? matrix.withoutSpares(chosenColumns(), counts) : chosenColumns();
  }

  private boolean mayHoldSpares() {
    return canHaveSpares && violation == 0;
  }

  @Override
  public void mark() {
    journal.mark();
  }

  @Override
  public void rollback() {
    journal.rollback();
  }

  @Override
  public void commit() {
    journal.commit();
  }

  @Override
  public Changes changes() {
    return changes;
  }

  @Override
  public int constraints() {
    return counts.length;
  }

  @Override
  public long violation(int row) {
    return matrix.sense(row).violation(counts[row]);
  }

  @Override
  public long weight(int row) {
    return weights[row];
  }

  @Override
  public void setWeight(int row, long weight) {
    penalty += (weight - weights[row]) * violation(row);
    update(row, counts[row], weight);
  }

  @Override
  public long maxWeight() {
    return (1L << 61) / (matrix.entries() + matrix.rows() + 1);
  }
}
