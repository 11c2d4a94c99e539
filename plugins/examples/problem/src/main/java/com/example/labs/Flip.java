package com.example.labs;

import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.SimpleMoves;

/** Flips one sign, whose position is the anchor. */
public final class Flip extends Neighborhood {
  public Flip() {
    super("flip", "Flips one sign", Signs.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    Signs signs = search.state(Signs.class);
    return new SimpleMoves(signs) {
      @Override
      public int anchors() {
        return signs.length();
      }

      @Override
      protected int movesAt(int at) {
        return 1;
      }

      @Override
      public void apply(int at, long move) {
        signs.flip(at);
      }

      @Override
      protected long delta(int at, int move) {
        return signs.flipDelta(at);
      }
    };
  }
}
