package dev.kinbo.model.lists.search;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ListState;
import dev.kinbo.model.move.PlaceMoves;

/** Reverses the stretch between an item and a gap of its list, with or without the item (2-opt). */
public final class Reversal extends Neighborhood {
  public Reversal() {
    super("reversal", "Reverses a stretch of a list", ListState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    ListState state = search.state(ListState.class);
    return new PlaceMoves(search, state.nearCount() > 0 ? 2 : 1) {
      @Override
      protected boolean propose(int item, int part, int gap, int variant) {
        int own = state.positionOf(item);
        return part == state.partOf(item)
            && (gap > own
                ? state.proposeReversal(part, own + variant, gap)
                : state.proposeReversal(part, gap, own + 1 - variant));
      }
    };
  }
}
