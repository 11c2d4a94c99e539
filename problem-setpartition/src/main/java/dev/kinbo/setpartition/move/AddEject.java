package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.flip.ColumnMoves;
import java.util.random.RandomGenerator;

/** Adds a column, and ejects the chosen ones that it clashes with or leaves with no use. */
public final class AddEject extends Neighborhood {
  public AddEject() {
    super("add-eject", "Add a column and drop those that it displaces", SetState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    return new Ejections(search.state(SetState.class));
  }

  static final class Ejections extends ColumnMoves {
    Ejections(SetState state) {
      super(state);
    }

    @Override
    public void scan(int column, MoveSink sink) {
      if (!state.isChosen(column)) {
        compose(column);
        flips.offer(0, sink);
        flips.clear();
      }
    }

    @Override
    public void draw(int column, RandomGenerator random, MoveSink sink) {
      scan(column, sink);
    }

    @Override
    public void apply(int column, long move) {
      compose(column);
      flips.apply();
    }

    private void compose(int column) {
      flips.push(column);
      for (int row : matrix.rowsOf(column)) {
        if (matrix.sense(row).exclusive()) {
          while (flips.count(row) > 1) {
            flips.push(holderOf(row));
          }
        } else if (state.count(row) == 1 && flips.count(row) == 2) {
          ejectIfUseless(state.soleHolder(row));
        }
      }
    }

    private void ejectIfUseless(int column) {
      for (int row : matrix.rowsOf(column)) {
        if (flips.count(row) == 1 && matrix.sense(row).required()) {
          return;
        }
      }
      flips.push(column);
    }
  }
}
