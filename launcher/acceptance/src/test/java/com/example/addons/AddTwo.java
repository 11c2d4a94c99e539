package com.example.addons;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.flip.ColumnMoves;
import dev.kinbo.setpartition.flip.SimilarColumns;

/** A set neighborhood made of the exported building blocks. */
public final class AddTwo extends Neighborhood {
  public AddTwo() {
    super("add-two", "Adds a column and a similar one", SetState.class, SimilarColumns.COUNT);
  }

  @Override
  public Moves bind(Search<?> search) {
    SimilarColumns similar = new SimilarColumns(search);
    return new ColumnMoves(search.state(SetState.class)) {
      @Override
      public void scan(int column, MoveSink sink) {
        if (state.isChosen(column)) {
          return;
        }
        flips.push(column);
        for (int other : similar.to(column)) {
          if (!state.isChosen(other)) {
            flips.push(other);
            if (flips.offer(other, sink)) {
              break;
            }
            flips.pop();
          }
        }
        flips.clear();
      }

      @Override
      public void apply(int column, long other) {
        state.flip(column);
        state.flip((int) other);
      }
    };
  }
}
