package dev.kinbo.acceptance;

import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;
import java.util.Arrays;

/** The search of {@link TwoOpt} under {@code descent}, as one loop with no engine. */
final class PlainLoop {
  private final TourState tour;
  private final Candidates nearest;
  private final boolean gainCriterion;
  private final boolean[] awake;

  PlainLoop(TourState tour, boolean gainCriterion) {
    this.tour = tour;
    this.gainCriterion = gainCriterion;
    nearest = tour.graph().nearest();
    awake = new boolean[tour.size()];
  }

  /** Descends to a local optimum, and returns how many moves it evaluated. */
  long descend() {
    long evaluations = 0;
    int size = awake.length;
    Arrays.fill(awake, true);
    int a = -1;
    ring:
    for (int asleep = 0; asleep < size; asleep++) {
      a = a + 1 < size ? a + 1 : 0;
      if (!awake[a]) {
        continue;
      }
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
          evaluations++;
          if (tour.distance(b, d) - tour.distance(c, d) < gain) {
            tour.exchange(a, b, c, d);
            awake[b] = true;
            awake[c] = true;
            awake[d] = true;
            asleep = -1;
            continue ring;
          }
        }
      }
      awake[a] = false;
    }
    return evaluations;
  }
}
