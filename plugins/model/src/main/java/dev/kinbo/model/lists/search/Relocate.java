package dev.kinbo.model.lists.search;

import dev.kinbo.model.ListState;
import dev.kinbo.model.move.PlaceNeighborhood;

/** Moves an item to another position, in its list or another. */
public final class Relocate extends PlaceNeighborhood<ListState> {
  public Relocate() {
    super("insert", "Moves an item elsewhere", ListState.class);
  }

  @Override
  protected boolean bring(ListState state, int item, int part, int gap, int variant) {
    int from = state.positionOf(item);
    return state.proposeExchange(state.partOf(item), from, from + 1, part, gap, gap, false);
  }
}
