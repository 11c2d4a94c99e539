package dev.kinbo.model.sequences.search;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.SequenceState;
import dev.kinbo.model.move.PlaceMoves;

/** Cuts one list before or after an item and another at a gap, and exchanges the ends (2-opt*). */
public final class ExchangeTails extends Neighborhood {
  public ExchangeTails() {
    super("exchange-tails", "Exchanges the ends of two lists", SequenceState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    SequenceState state = search.state(SequenceState.class);
    return new PlaceMoves(search, 2) {
      @Override
      protected boolean propose(int item, int part, int gap, int variant) {
        int own = state.partOf(item);
        return part != own
            && state.proposeExchange(
                own,
                state.positionOf(item) + variant,
                state.part(own).size(),
                part,
                gap,
                state.part(part).size(),
                false);
      }
    };
  }
}
