package dev.kinbo.acceptance;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;

/** 2-opt as a third party would write it, for the benchmark. */
final class TwoOpt extends Neighborhood {
  private final boolean gainCriterion;

  TwoOpt(boolean gainCriterion) {
    super("their-2-opt", "Replaces two edges", TourState.class);
    this.gainCriterion = gainCriterion;
  }

  @Override
  public Moves bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    Candidates nearest = tour.graph().nearest();
    return new Moves() {
      @Override
      public int anchors() {
        return tour.size();
      }

      @Override
      public void scan(int a, MoveSink sink) {
        for (int side = 0; side < 2; side++) {
          int b = tour.step(a, side == 0);
          long removed = tour.distance(a, b);
          for (int rank = 0; rank < nearest.count(a); rank++) {
            long gain = removed - nearest.distance(a, rank);
            if (gainCriterion && gain <= 0) {
              break;
            }
            int c = nearest.neighbor(a, rank);
            int d = tour.step(c, side == 0);
            if (sink.offer(2L * c + side, tour.distance(b, d) - tour.distance(c, d) - gain)) {
              return;
            }
          }
        }
      }

      @Override
      public void apply(int a, long move) {
        int c = (int) (move >> 1);
        boolean forward = (move & 1) == 0;
        tour.exchange(a, tour.step(a, forward), c, tour.step(c, forward));
      }
    };
  }
}
