package dev.kinbo.model.sequences.search;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.model.SequenceState;
import dev.kinbo.model.move.PlaceMoves;

/**
 * Exchanges a short string that starts at an item with one that starts at a gap (cross-exchange).
 */
public final class ExchangeStrings extends Neighborhood {
  private static final int[] OWN_LENGTHS = {2, 2, 3};
  private static final int[] OTHER_LENGTHS = {1, 2, 2};

  public ExchangeStrings() {
    super("exchange-strings", "Exchanges two short strings of items", SequenceState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    SequenceState state = search.state(SequenceState.class);
    return new PlaceMoves(search, OWN_LENGTHS.length) {
      @Override
      protected boolean propose(int item, int part, int gap, int variant) {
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
    };
  }
}
