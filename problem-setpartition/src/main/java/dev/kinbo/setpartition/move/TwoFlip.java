package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;

/** Exchanges a chosen column for a similar one (Umetani). A move is the column that comes in. */
public final class TwoFlip extends Neighborhood {
  public TwoFlip() {
    super("2-flip", "Exchange a column for a similar one", SetState.class, SimilarColumns.COUNT);
  }

  @Override
  public Moves bind(Search<?> search) {
    SimilarColumns similar = new SimilarColumns(search);
    return new ColumnMoves(search.state(SetState.class)) {
      @Override
      public void scan(int leaving, MoveSink sink) {
        if (!state.isChosen(leaving)) {
          return;
        }
        trial.push(leaving);
        for (int entering : similar.to(leaving)) {
          if (!state.isChosen(entering)) {
            trial.push(entering);
            if (trial.offer(entering, sink)) {
              break;
            }
            trial.pop();
          }
        }
        trial.clear();
      }

      @Override
      public void apply(int leaving, long entering) {
        state.flip(leaving);
        state.flip((int) entering);
      }
    };
  }
}
