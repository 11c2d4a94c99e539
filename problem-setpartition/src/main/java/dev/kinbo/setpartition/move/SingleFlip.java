package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.flip.ColumnMoves;
import java.util.random.RandomGenerator;

/** The 1-flip neighborhood and its two halves. The state's memory evaluates the moves. */
public abstract class SingleFlip extends Neighborhood {
  private final boolean adds;
  private final boolean drops;

  private SingleFlip(String id, String description, boolean adds, boolean drops) {
    super(id, description, SetState.class);
    this.adds = adds;
    this.drops = drops;
  }

  /** Either half. */
  public static final class One extends SingleFlip {
    public One() {
      super("1-flip", "Add or drop one column", true, true);
    }
  }

  /** From 0 to 1. */
  public static final class Add extends SingleFlip {
    public Add() {
      super("add", "Add one column", true, false);
    }
  }

  /** From 1 to 0. */
  public static final class Drop extends SingleFlip {
    public Drop() {
      super("drop", "Drop one column", false, true);
    }
  }

  @Override
  public final Moves bind(Search<?> search) {
    return new ColumnMoves(search.state(SetState.class)) {
      @Override
      public void scan(int column, MoveSink sink) {
        if (state.isChosen(column) ? !drops : !adds) {
          return;
        }
        long delta = state.flipDelta(column);
        long violation = state.violation();
        // A flip mends at most one unit in each of its rows, so most need no closer look.
        if (violation == 0 ? delta < 0 : violation <= matrix.rowsOf(column).length) {
          flips.push(column);
          flips.noteIfFeasible(0, sink);
          flips.pop();
        }
        sink.offer(0, delta);
      }

      @Override
      public void draw(int column, RandomGenerator random, MoveSink sink) {
        scan(column, sink);
      }

      @Override
      public void apply(int column, long move) {
        state.flip(column);
      }
    };
  }
}
