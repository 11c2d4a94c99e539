package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.flip.ColumnMoves;
import dev.kinbo.setpartition.flip.SimilarColumns;

/** Moves that begin by exchanging the anchor, a chosen column, for a similar one. */
abstract class ExchangeMoves extends ColumnMoves {
  final SimilarColumns similar;

  ExchangeMoves(Search<?> search) {
    super(search.state(SetState.class));
    similar = new SimilarColumns(search);
  }

  /**
   * Offers the moves that begin with the exchange now in {@link #flips}.
   *
   * @return whether the scan should end; if not, the flips must be as they were
   */
  abstract boolean offerAfterExchange(int entering, MoveSink sink);

  @Override
  public final void scan(int leaving, MoveSink sink) {
    if (!state.isChosen(leaving)) {
      return;
    }
    flips.push(leaving);
    for (int entering : similar.to(leaving)) {
      if (!state.isChosen(entering)) {
        flips.push(entering);
        if (offerAfterExchange(entering, sink)) {
          break;
        }
        flips.pop();
      }
    }
    flips.clear();
  }
}
