package dev.kinbo.model.sequences.search;

import dev.kinbo.model.SequenceState;
import dev.kinbo.model.move.PlaceNeighborhood;

/**
 * Exchanges a short string that starts at an item with one that starts at a gap (cross-exchange).
 */
public final class ExchangeStrings extends PlaceNeighborhood<SequenceState> {
  private static final int[] OWN_LENGTHS = {2, 2, 3};
  private static final int[] OTHER_LENGTHS = {1, 2, 2};

  public ExchangeStrings() {
    super("exchange-strings", "Exchanges two short strings of items", SequenceState.class);
  }

  @Override
  protected int variants(SequenceState state) {
    return OWN_LENGTHS.length;
  }

  @Override
  protected boolean bring(SequenceState state, int item, int part, int gap, int variant) {
    int from = state.positionOf(item);
    return state.proposeExchange(
        state.partOf(item),
        from,
        from + OWN_LENGTHS[variant],
        part,
        gap,
        gap + OTHER_LENGTHS[variant],
        false);
  }
}
