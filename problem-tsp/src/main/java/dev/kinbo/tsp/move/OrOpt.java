package dev.kinbo.tsp.move;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;
import java.util.random.RandomGenerator;

/**
 * Or-opt (Or, 1976): moves a short segment that starts at the anchor next to one of its neighbors.
 */
public final class OrOpt extends Neighborhood {
  private static final Parameter<Integer> SEGMENT =
      Parameter.integer("segment", 3, 1, 1000, "The most cities that move together");

  public OrOpt() {
    super("or-opt", "Moves a short segment elsewhere, either way round", TourState.class, SEGMENT);
  }

  @Override
  public Moves bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    int longest = Math.min(search.settings().get(SEGMENT), tour.size() - 3);
    return new OrOptMoves(tour, tour.graph().nearest(), longest);
  }

  /**
   * The segment from {@code first} to {@code last} goes between c and its neighbor d, with first
   * beside c. A move holds, from the top: last, c, d's side of c, and whether last lies forward.
   */
  private record OrOptMoves(TourState tour, Candidates nearest, int longest) implements Moves {
    @Override
    public int anchors() {
      return tour.size();
    }

    @Override
    public void scan(int first, MoveSink sink) {
      for (int way = 0; way < 2; way++) {
        int last = first;
        for (int length = 1; length <= longest; length++) {
          if (scanSegment(first, last, length, way == 1, sink)) {
            return;
          }
          last = tour.step(last, way == 1);
        }
      }
    }

    private boolean scanSegment(int first, int last, int length, boolean forward, MoveSink sink) {
      long saving = saving(first, last, forward);
      long worthTrying = Math.max(saving, tour.distance(tour.step(first, !forward), first));
      for (int rank = 0; rank < nearest.count(first); rank++) {
        if (nearest.distance(first, rank) >= worthTrying && sink.cutoff() <= 0) {
          break;
        }
        int c = nearest.neighbor(first, rank);
        if (!isInside(c, first, length, forward)
            && (offer(first, last, forward, rank, 0, saving, sink)
                || offer(first, last, forward, rank, 1, saving, sink))) {
          return true;
        }
      }
      return false;
    }

    @Override
    public void draw(int first, RandomGenerator random, MoveSink sink) {
      if (longest < 1 || nearest.count(first) == 0) {
        return;
      }
      boolean forward = random.nextBoolean();
      int length = 1 + random.nextInt(longest);
      int rank = random.nextInt(nearest.count(first));
      int last = first;
      for (int step = 1; step < length; step++) {
        last = tour.step(last, forward);
      }
      if (!isInside(nearest.neighbor(first, rank), first, length, forward)) {
        offer(first, last, forward, rank, random.nextInt(2), saving(first, last, forward), sink);
      }
    }

    /** What taking the segment out of the tour would save. */
    private long saving(int first, int last, boolean forward) {
      int before = tour.step(first, !forward);
      int after = tour.step(last, forward);
      return tour.distance(before, first)
          + tour.distance(last, after)
          - tour.distance(before, after);
    }

    private boolean offer(
        int first, int last, boolean forward, int rank, int side, long saving, MoveSink sink) {
      int c = nearest.neighbor(first, rank);
      int d = tour.link(c, side);
      if (d == first || d == last) {
        return false;
      }
      long insertion =
          nearest.distance(first, rank) + tour.distance(last, d) - tour.linkLength(c, side);
      return sink.offer(
          (long) last << 32 | 4L * c | 2L * side | (forward ? 1 : 0), insertion - saving);
    }

    private boolean isInside(int city, int first, int length, boolean forward) {
      int ahead = tour.positionOf(city) - tour.positionOf(first);
      return Math.floorMod(forward ? ahead : -ahead, tour.size()) < length;
    }

    @Override
    public void apply(int first, long move) {
      int last = (int) (move >> 32);
      int c = (int) move >>> 2;
      int d = tour.link(c, (int) (move >> 1) & 1);
      boolean forward = (move & 1) == 1;
      int before = tour.step(first, !forward);
      int after = tour.step(last, forward);
      // Going on from the segment, the tour meets `earlier` and then `later`.
      int earlier = tour.step(c, forward) == d ? c : d;
      int later = c + d - earlier;
      tour.exchange(before, first, earlier, later);
      tour.exchange(before, earlier, after, last);
      if (earlier == c) {
        tour.exchange(earlier, last, first, later);
      }
    }
  }
}
