package dev.kinbo.model.sequences.search;

import dev.kinbo.model.SequenceState;
import dev.kinbo.model.move.PlaceNeighborhood;

/** Cuts one list before or after an item and another at a gap, and exchanges the ends (2-opt*). */
public final class ExchangeTails extends PlaceNeighborhood<SequenceState> {
  public ExchangeTails() {
    super("exchange-tails", "Exchanges the ends of two lists", SequenceState.class);
  }

  @Override
  protected int variants(SequenceState state) {
    return 2;
  }

  @Override
  protected boolean bring(SequenceState state, int item, int part, int gap, int variant) {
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
}
