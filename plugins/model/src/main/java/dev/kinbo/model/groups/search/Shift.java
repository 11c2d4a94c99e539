package dev.kinbo.model.groups.search;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.GroupState;
import dev.kinbo.model.move.PlaceMoves;

/** Moves an item to another group. */
public final class Shift extends Neighborhood {
  public Shift() {
    super("shift", "Moves an item to another group", GroupState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    GroupState state = search.state(GroupState.class);
    return new PlaceMoves(search, 1) {
      @Override
      protected boolean propose(int item, int part, int gap, int variant) {
        return state.proposeShift(item, part);
      }
    };
  }
}
