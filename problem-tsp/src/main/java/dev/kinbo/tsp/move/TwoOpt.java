package dev.kinbo.tsp.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;
import java.util.random.RandomGenerator;

/** 2-opt (Croes, 1958): replaces the edges a–b and c–d by a–c and b–d, where a is the anchor. */
public final class TwoOpt extends Neighborhood {
  public TwoOpt() {
    super("2-opt", "Replaces two edges of the tour", TourState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return new TwoOptMoves(tour, tour.graph().nearest());
  }

  /** A move is twice c, plus 1 if b and d come after a and c. */
  private record TwoOptMoves(TourState tour, Candidates nearest) implements Moves {
    @Override
    public int anchors() {
      return tour.size();
    }

    @Override
    public void scan(int a, MoveSink sink) {
      if (!scan(a, true, sink)) {
        scan(a, false, sink);
      }
    }

    private boolean scan(int a, boolean forward, MoveSink sink) {
      int b = tour.step(a, forward);
      long removed = tour.distance(a, b);
      for (int rank = 0; rank < nearest.count(a); rank++) {
        long gain = removed - nearest.distance(a, rank);
        // The gain criterion: an improving move has a positive first gain from one of its cities.
        if (gain <= 0 && sink.cutoff() <= 0) {
          break;
        }
        if (offer(a, b, nearest.neighbor(a, rank), forward, gain, sink)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void draw(int a, RandomGenerator random, MoveSink sink) {
      if (nearest.count(a) > 0) {
        boolean forward = random.nextBoolean();
        int rank = random.nextInt(nearest.count(a));
        int b = tour.step(a, forward);
        long gain = tour.distance(a, b) - nearest.distance(a, rank);
        offer(a, b, nearest.neighbor(a, rank), forward, gain, sink);
      }
    }

    private boolean offer(int a, int b, int c, boolean forward, long gain, MoveSink sink) {
      int d = tour.step(c, forward);
      return c != b
          && d != a
          && sink.offer(
              2L * c + (forward ? 1 : 0), tour.distance(b, d) - tour.distance(c, d) - gain);
    }

    @Override
    public void apply(int a, long move) {
      int c = (int) (move / 2);
      boolean forward = move % 2 == 1;
      tour.exchange(a, tour.step(a, forward), c, tour.step(c, forward));
    }
  }
}
