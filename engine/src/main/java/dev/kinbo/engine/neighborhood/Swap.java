package dev.kinbo.engine.neighborhood;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Permutation;

/** Exchanges two elements of a permutation. */
public final class Swap extends Neighborhood {
  public Swap() {
    super("swap", "Exchanges two elements", Permutation.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    Permutation order = search.state(Permutation.class);
    return new PositionMoves(order) {
      @Override
      long delta(int from, int to, long cutoff) {
        return order.swapDelta(from, to, cutoff);
      }

      @Override
      void move(int from, int to) {
        order.swap(from, to);
      }
    };
  }
}
