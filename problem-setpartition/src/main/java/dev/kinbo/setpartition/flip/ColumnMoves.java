package dev.kinbo.setpartition.flip;

import dev.kinbo.api.search.Moves;
import dev.kinbo.setpartition.SetMatrix;
import dev.kinbo.setpartition.SetState;
import java.util.function.IntConsumer;

/**
 * Moves anchored at columns. A column is scanned again once the count or weight of one of its rows
 * changes.
 */
public abstract class ColumnMoves implements Moves {
  protected final SetState state;
  protected final SetMatrix matrix;

  /** Empty between calls. */
  protected final TentativeFlips flips;

  protected ColumnMoves(SetState state) {
    this.state = state;
    matrix = state.matrix();
    flips = new TentativeFlips(state);
  }

  @Override
  public final int anchors() {
    return matrix.columns();
  }

  @Override
  public final void wake(int row, IntConsumer anchors) {
    for (int column : matrix.columnsOf(row)) {
      anchors.accept(column);
    }
  }

  /** A chosen column that holds a row and is not among the {@link #flips}, or -1. */
  protected final int holderOf(int row) {
    if (state.count(row) <= 1) {
      int holder = state.soleHolder(row);
      return state.count(row) == 0 || flips.isFlipped(holder) ? -1 : holder;
    }
    for (int column : matrix.columnsOf(row)) {
      if (state.isChosen(column) && !flips.isFlipped(column)) {
        return column;
      }
    }
    return -1;
  }
}
