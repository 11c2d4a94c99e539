package dev.kinbo.model.lists.search;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.ListState;
import dev.kinbo.model.move.PlaceMoves;

/** Moves an item to another position, in its list or another. */
public final class Relocate extends Neighborhood {
  public Relocate() {
    super("insert", "Moves an item elsewhere", ListState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    ListState state = search.state(ListState.class);
    return new PlaceMoves(search, 1) {
      @Override
      protected boolean propose(int item, int part, int gap, int variant) {
        int from = state.positionOf(item);
        return state.proposeExchange(state.partOf(item), from, from + 1, part, gap, gap, false);
      }
    };
  }
}
