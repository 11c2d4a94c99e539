package dev.kinbo.setpartition.flip;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Flips that are being tried on top of a state, which they leave untouched. */
public final class TentativeFlips {
  private final SetState state;
  private final SetMatrix matrix;
  private final boolean canHaveSpares;

  /** By row: what the flips add to its count. */
  private final int[] shifts;

  private final boolean[] flipped;
  private final int[] stack;
  private int size;
  private long costChange;
  private long penaltyChange;
  private long violationChange;

  TentativeFlips(SetState state) {
    this.state = state;
    matrix = state.matrix();
    canHaveSpares = matrix.count(Sense.COVER) > 0;
    shifts = new int[matrix.rows()];
    flipped = new boolean[matrix.columns()];
    stack = new int[matrix.columns()];
  }

  public boolean isFlipped(int column) {
    return flipped[column];
  }

  /** A row's count with the flips. */
  public int count(int row) {
    return state.count(row) + shifts[row];
  }

  /** The change in cost that the flips would make. */
  public long delta() {
    return costChange + penaltyChange;
  }

  /** Flips a column that is not yet flipped. */
  public void push(int column) {
    stack[size++] = column;
    toggle(column);
  }

  /** Takes back the latest flip. */
  public void pop() {
    toggle(stack[--size]);
  }

  public void clear() {
    while (size > 0) {
      pop();
    }
  }

  private void toggle(int column) {
    int step = state.isChosen(column) == flipped[column] ? 1 : -1;
    flipped[column] = !flipped[column];
    costChange += step * matrix.cost(column);
    for (int row : matrix.rowsOf(column)) {
      Sense sense = matrix.sense(row);
      int change = sense.violation(count(row) + step) - sense.violation(count(row));
      shifts[row] += step;
      violationChange += change;
      penaltyChange += change * state.weight(row);
    }
  }

  /** Offers the flips as one move, and returns whether the scan should end. */
  public boolean offer(long move, MoveSink sink) {
    noteIfFeasible(move, sink);
    return sink.offer(move, delta());
  }

  /** Tells the sink if the flips make an infeasible state feasible, or a feasible one cheaper. */
  public void noteIfFeasible(long move, MoveSink sink) {
    if (state.violation() + violationChange == 0 && (state.violation() > 0 || costChange < 0)) {
      sink.noteFeasible(
          move, canHaveSpares ? objectiveWithoutSpares() : state.objective() + costChange);
    }
  }

  private long objectiveWithoutSpares() {
    int[] columns =
        IntStream.concat(
                Arrays.stream(state.chosenColumns()).filter(column -> !flipped[column]),
                Arrays.stream(stack, 0, size).filter(column -> !state.isChosen(column)))
            .toArray();
    return state.fixedCost() + matrix.cost(matrix.withoutSpares(columns, matrix.coverage(columns)));
  }

  /** Makes the flips in the state, and leaves none tentative. */
  public void apply() {
    int count = size;
    clear();
    for (int index = 0; index < count; index++) {
      state.flip(stack[index]);
    }
  }
}
