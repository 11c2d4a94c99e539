package dev.kinbo.model.groups.search;

import dev.kinbo.model.GroupState;
import dev.kinbo.model.move.PlaceNeighborhood;

/** Moves an item to another group. */
public final class Shift extends PlaceNeighborhood<GroupState> {
  public Shift() {
    super("shift", "Moves an item to another group", GroupState.class);
  }

  @Override
  protected boolean bring(GroupState state, int item, int part, int gap, int variant) {
    return state.proposeShift(item, part);
  }
}
