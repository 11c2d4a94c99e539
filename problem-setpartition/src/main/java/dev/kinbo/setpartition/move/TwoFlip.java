package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.flip.SimilarColumns;

/** Exchanges a chosen column for a similar one (Umetani). A move is the column that comes in. */
public final class TwoFlip extends Neighborhood {
  public TwoFlip() {
    super("2-flip", "Exchange a column for a similar one", SetState.class, SimilarColumns.COUNT);
  }

  @Override
  public Moves bind(Search<?> search) {
    return new ExchangeMoves(search) {
      @Override
      boolean offerAfterExchange(int entering, MoveSink sink) {
        return flips.offer(entering, sink);
      }

      @Override
      public void apply(int leaving, long entering) {
        state.flip(leaving);
        state.flip((int) entering);
      }
    };
  }
}
