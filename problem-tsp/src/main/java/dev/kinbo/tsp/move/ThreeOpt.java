package dev.kinbo.tsp.move;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;
import java.util.random.RandomGenerator;

/** 3-opt (Lin, 1965): replaces at most three edges, as a {@link Chain} of one or two steps. */
public final class ThreeOpt extends Neighborhood {
  public ThreeOpt() {
    super("3-opt", "Replaces two or three edges of the tour", TourState.class);
  }

  @Override
  public Moves bind(Search<?> search) {
    return new ThreeOptMoves(search.state(TourState.class));
  }

  /**
   * The anchor is t2, the first loose end. An <i>edge</i> is twice a city plus a side. A move holds
   * the anchor's side in its top bit, and below it each step's removed edge plus 1, in 31 bits.
   */
  private static final class ThreeOptMoves implements Moves {
    private static final int STEP_BITS = 31;
    private static final long STEP_MASK = (1L << STEP_BITS) - 1;

    private final TourState tour;
    private final Candidates nearest;
    private final Chain chain;

    ThreeOptMoves(TourState tour) {
      this.tour = tour;
      nearest = tour.graph().nearest();
      chain = new Chain(tour);
    }

    @Override
    public int anchors() {
      return tour.size();
    }

    @Override
    public void scan(int t2, MoveSink sink) {
      for (int side = 0; side < 2; side++) {
        int t1 = open(t2, side);
        if (firstStep(t1, t2, tour.linkLength(t2, side), (long) side << (2 * STEP_BITS), sink)) {
          return;
        }
      }
    }

    private int open(int t2, int side) {
      int t1 = tour.link(t2, side);
      chain.open(t1, tour.link(t1, 0) == t2 ? 0 : 1);
      return t1;
    }

    private boolean firstStep(int t1, int t2, long gain, long move, MoveSink sink) {
      long opened = chain.save();
      for (int rank = 0; rank < nearest.count(t2); rank++) {
        long partial = gain - nearest.distance(t2, rank);
        if (partial <= 0 && sink.cutoff() <= 0) {
          break;
        }
        int t3 = nearest.neighbor(t2, rank);
        if (isLinked(t2, t3)) {
          continue;
        }
        int located = chain.locate(t3);
        for (int side = 0; side < 2; side++) {
          int t4 = tour.link(t3, side);
          int spot = Chain.spotOf(located, side);
          long stepGain = partial + tour.linkLength(t3, side);
          long stepMove = move | (2L * t3 + side + 1);
          if (chain.closesAfter(spot) && sink.offer(stepMove, tour.distance(t4, t1) - stepGain)) {
            return true;
          }
          chain.step(spot);
          if (secondStep(t1, t2, t4, stepGain, stepMove, sink)) {
            return true;
          }
          chain.restore(opened);
        }
      }
      return false;
    }

    private boolean secondStep(int t1, int t2, int t4, long gain, long move, MoveSink sink) {
      for (int rank = 0; rank < nearest.count(t4); rank++) {
        long partial = gain - nearest.distance(t4, rank);
        if (partial <= 0) {
          break;
        }
        int t5 = nearest.neighbor(t4, rank);
        if (isLinked(t4, t5)) {
          continue;
        }
        int located = chain.locate(t5);
        for (int side = 0; side < 2; side++) {
          int t6 = tour.link(t5, side);
          if (!isSameEdge(t5, t6, t1, t2) && chain.closesAfter(Chain.spotOf(located, side))) {
            long delta = tour.distance(t6, t1) - partial - tour.linkLength(t5, side);
            if (sink.offer(move | (2L * t5 + side + 1) << STEP_BITS, delta)) {
              return true;
            }
          }
        }
      }
      return false;
    }

    /** Takes random steps until the path can close: one, or two if the first made a cycle. */
    @Override
    public void draw(int t2, RandomGenerator random, MoveSink sink) {
      int firstSide = random.nextInt(2);
      int t1 = open(t2, firstSide);
      long move = (long) firstSide << (2 * STEP_BITS);
      long gain = tour.linkLength(t2, firstSide);
      for (int step = 0, end = t2; step < 2 && nearest.count(end) > 0; step++) {
        int rank = random.nextInt(nearest.count(end));
        int city = nearest.neighbor(end, rank);
        int side = random.nextInt(2);
        int newEnd = tour.link(city, side);
        if (isLinked(end, city) || isSameEdge(city, newEnd, t1, t2)) {
          return;
        }
        int spot = Chain.spotOf(chain.locate(city), side);
        move |= (2L * city + side + 1) << (step * STEP_BITS);
        gain += tour.linkLength(city, side) - nearest.distance(end, rank);
        if (chain.closesAfter(spot)) {
          sink.offer(move, tour.distance(newEnd, t1) - gain);
          return;
        }
        chain.step(spot);
        end = newEnd;
      }
    }

    private boolean isLinked(int a, int b) {
      return b == tour.link(a, 0) || b == tour.link(a, 1);
    }

    private static boolean isSameEdge(int a, int b, int c, int d) {
      return (a == c && b == d) || (a == d && b == c);
    }

    @Override
    public void apply(int t2, long move) {
      open(t2, (int) (move >> (2 * STEP_BITS)));
      for (int step = 0; step < 2; step++) {
        int edge = (int) ((move >> (step * STEP_BITS)) & STEP_MASK) - 1;
        if (edge >= 0) {
          chain.step(Chain.spotOf(chain.locate(edge / 2), edge % 2));
        }
      }
      chain.apply();
    }
  }
}
