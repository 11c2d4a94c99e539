package dev.kinbo.engine.neighborhood;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Permutation;

/** Moves one element of a permutation elsewhere. */
public final class Insert extends Neighborhood {
  public Insert() {
    super("insert", "Moves one element elsewhere", Permutation.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    Permutation order = search.state(Permutation.class);
    return new PositionMoves(order) {
      @Override
      long delta(int from, int to, long cutoff) {
        return order.insertDelta(from, to, cutoff);
      }

      @Override
      void move(int from, int to) {
        order.insert(from, to);
      }
    };
  }
}
