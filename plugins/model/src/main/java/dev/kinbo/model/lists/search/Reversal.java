package dev.kinbo.model.lists.search;

import dev.kinbo.model.ListState;
import dev.kinbo.model.move.PlaceNeighborhood;

/** Reverses the stretch between an item and a gap of its list, with or without the item (2-opt). */
public final class Reversal extends PlaceNeighborhood<ListState> {
  public Reversal() {
    super("reversal", "Reverses a stretch of a list", ListState.class);
  }

  @Override
  protected int variants(ListState state) {
    return state.nearCount() > 0 ? 2 : 1;
  }

  @Override
  protected boolean bring(ListState state, int item, int part, int gap, int variant) {
    int own = state.positionOf(item);
    return part == state.partOf(item)
        && (gap > own
            ? state.proposeReversal(part, own + variant, gap)
            : state.proposeReversal(part, gap, own + 1 - variant));
  }
}
