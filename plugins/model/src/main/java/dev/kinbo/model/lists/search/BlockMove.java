package dev.kinbo.model.lists.search;

import dev.kinbo.model.ListState;
import dev.kinbo.model.move.PlaceNeighborhood;

/** Moves a block of two or three that starts at an item, either way round (Or, 1976). */
public final class BlockMove extends PlaceNeighborhood<ListState> {
  public BlockMove() {
    super("block-move", "Moves two or three items in a row, perhaps reversed", ListState.class);
  }

  @Override
  protected int variants(ListState state) {
    return 4;
  }

  @Override
  protected boolean bring(ListState state, int item, int part, int gap, int variant) {
    int from = state.positionOf(item);
    int length = 2 + variant / 2;
    return state.proposeExchange(
        state.partOf(item), from, from + length, part, gap, gap, variant % 2 == 1);
  }
}
