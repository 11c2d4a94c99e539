package dev.kinbo.setpartition.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.setpartition.SetState;
import dev.kinbo.setpartition.flip.SimilarColumns;

/**
 * Two exchanges in a chain (Umetani): the first column to come in overlaps another chosen column,
 * which is exchanged in turn. This is how two crews swap parts of their duties.
 */
public final class FourFlip extends Neighborhood {
  public FourFlip() {
    super("4-flip", "Exchange two columns for similar ones", SetState.class, SimilarColumns.COUNT);
  }

  @Override
  public Moves bind(Search<?> search) {
    return new Chains(search);
  }

  /** A move holds the two columns that come in. The second to leave follows from the first. */
  private static final class Chains extends ExchangeMoves {
    Chains(Search<?> search) {
      super(search);
    }

    @Override
    boolean offerAfterExchange(int firstEntering, MoveSink sink) {
      int leaving = overlappedBy(firstEntering);
      if (leaving < 0) {
        return false;
      }
      flips.push(leaving);
      for (int entering : similar.to(leaving)) {
        if (!state.isChosen(entering) && entering != firstEntering) {
          flips.push(entering);
          if (flips.offer((long) firstEntering << 32 | entering, sink)) {
            return true;
          }
          flips.pop();
        }
      }
      flips.pop();
      return false;
    }

    private int overlappedBy(int column) {
      for (int row : matrix.rowsOf(column)) {
        if (flips.count(row) > 1) {
          return holderOf(row);
        }
      }
      return -1;
    }

    @Override
    public void apply(int leaving, long move) {
      int firstEntering = (int) (move >>> 32);
      flips.push(leaving);
      flips.push(firstEntering);
      flips.push(overlappedBy(firstEntering));
      flips.push((int) move);
      flips.apply();
    }
  }
}
