package dev.kinbo.tsp.move;

import static dev.kinbo.tsp.graph.Candidates.PRECISION;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.Moves;
import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;
import dev.kinbo.tsp.graph.Graph;
import java.util.function.Function;

/**
 * Lin and Kernighan's variable-depth search (1973), with the deeper basic moves of Helsgaun (2000).
 *
 * <p>From an edge of the anchor it tries every sequential exchange of a few edges whose partial
 * gains are positive. If none shortens the tour, it takes the one that has the greatest gain before
 * closing and goes on from there. Only the improving move that it ends with is offered.
 */
public class LinKernighan extends Neighborhood {
  private static final Parameter<Integer> FIRST_MOVE =
      Parameter.integer("first-move", 4, 2, 8, "The edges exchanged by a chain's first basic move");
  private static final Parameter<Integer> LATER_MOVES =
      Parameter.integer("later-moves", 3, 2, 8, "The edges exchanged by each later basic move");
  private static final Parameter<Integer> DEPTH =
      Parameter.integer("depth", 10, 1, 1000, "The most basic moves in a chain");

  private static final Parameter<Boolean> SKIP_OLD_EDGES =
      Parameter.flag(
          "skip-old-edges", false, "After a kick, start chains only at edges made since");

  private final Function<Graph, Candidates> edges;

  public LinKernighan() {
    this("lk", "Lin-Kernighan chains of edge exchanges, Or-moves included", Graph::promising);
  }

  private LinKernighan(String id, String description, Function<Graph, Candidates> edges) {
    super(id, description, TourState.class, FIRST_MOVE, LATER_MOVES, DEPTH, SKIP_OLD_EDGES);
    this.edges = edges;
  }

  /** The same search, on edges that are ready at once. */
  public static final class Quick extends LinKernighan {
    public Quick() {
      super("quick-lk", "As lk, but on near cities, which need no ascent", Graph::surrounding);
    }
  }

  @Override
  public Moves bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return new LinKernighanMoves(tour, edges.apply(tour.graph()), search.settings());
  }

  /** An <i>edge</i> is twice a city plus a side. */
  private static final class LinKernighanMoves implements Moves {
    private static final int UNLOCATED = Integer.MIN_VALUE;

    private final TourState tour;
    private final Graph graph;
    private final Candidates candidates;
    private final Chain chain;
    private final int firstSteps;
    private final int laterSteps;
    private final int depth;
    private final boolean skipsOldEdges;

    /** The tour's edges that the chain has removed, marked at both their ends. */
    private final boolean[] removed;

    /** The edge removed by each step of the basic move being tried, last step first. */
    private final int[] trying;

    /** The same for the basic move that leaves the most gain, and that gain with its potential. */
    private final int[] best;

    private long bestAdjustedGain;
    private long bestGain;

    /** The edges removed by the basic moves already taken. */
    private final int[] taken;

    private int takenCount;
    private int base;
    private long basePotential;
    private long closingGain;

    LinKernighanMoves(TourState tour, Candidates candidates, Settings settings) {
      this.tour = tour;
      firstSteps = settings.get(FIRST_MOVE) - 1;
      laterSteps = settings.get(LATER_MOVES) - 1;
      depth = settings.get(DEPTH);
      skipsOldEdges = settings.get(SKIP_OLD_EDGES);
      graph = tour.graph();
      this.candidates = candidates;
      chain = new Chain(tour);
      removed = new boolean[2 * tour.size()];
      trying = new int[Math.max(firstSteps, laterSteps)];
      best = new int[trying.length];
      taken = new int[1 + depth * trying.length];
    }

    @Override
    public int anchors() {
      return tour.size();
    }

    @Override
    public void scan(int city, MoveSink sink) {
      for (int side = 0; side < 2; side++) {
        if (skipsOldEdges && tour.isOldLink(city, side)) {
          continue;
        }
        boolean improves = search(city, side);
        while (takenCount > 0) {
          setRemoved(taken[--takenCount], false);
        }
        if (improves) {
          sink.offer(0, -closingGain);
          return;
        }
        if (sink.offer(0, Long.MAX_VALUE)) {
          return;
        }
      }
    }

    @Override
    public void apply(int city, long move) {
      chain.apply();
    }

    private boolean search(int city, int side) {
      base = city;
      basePotential = candidates.potential(city);
      chain.open(city, side);
      int end = take(2 * city + side);
      long gain = tour.linkLength(city, side);
      for (int level = 0, steps = firstSteps; level < depth; level++, steps = laterSteps) {
        bestAdjustedGain = Long.MIN_VALUE;
        if (extend(end, gain, steps)) {
          return true;
        }
        if (bestAdjustedGain == Long.MIN_VALUE) {
          break;
        }
        for (int step = steps - 1; step >= 0; step--) {
          chain.step(Chain.spotOf(chain.locate(best[step] >> 1), best[step] & 1));
          end = take(best[step]);
        }
        gain = bestGain;
      }
      return false;
    }

    /** Tries every way to add steps from the loose end, and stops at one that shortens the tour. */
    private boolean extend(int end, long gain, int steps) {
      for (int rank = 0, count = candidates.count(end); rank < count; rank++) {
        int city = candidates.neighbor(end, rank);
        long partial = gain - candidates.distance(end, rank);
        if (PRECISION * partial + basePotential <= candidates.potential(city)) {
          break;
        }
        if (city == tour.link(end, 0) || city == tour.link(end, 1)) {
          continue;
        }
        int located = UNLOCATED;
        for (int side = 0; side < 2; side++) {
          int edge = 2 * city + side;
          if (removed[edge]) {
            continue;
          }
          int newEnd = tour.link(city, side);
          long newGain = partial + tour.linkLength(city, side);
          boolean pays = graph.isBelow(base, newEnd, newGain);
          long adjustedGain = PRECISION * newGain + candidates.potential(newEnd);
          if (steps == 1 && !pays && adjustedGain <= bestAdjustedGain) {
            continue;
          }
          located = located == UNLOCATED ? chain.locate(city) : located;
          int spot = Chain.spotOf(located, side);
          boolean closes = chain.closesAfter(spot);
          if (closes && pays) {
            closingGain = newGain - graph.distance(base, newEnd);
            return chain.step(spot);
          }
          trying[steps - 1] = edge;
          if (steps > 1 && deepen(edge, spot, newGain, steps - 1)) {
            return true;
          }
          if (steps == 1 && closes && adjustedGain > bestAdjustedGain) {
            bestAdjustedGain = adjustedGain;
            bestGain = newGain;
            System.arraycopy(trying, 0, best, 0, trying.length);
          }
        }
      }
      return false;
    }

    private boolean deepen(int edge, int spot, long gain, int steps) {
      long before = chain.save();
      if (!chain.step(spot)) {
        return false;
      }
      boolean improves = extend(setRemoved(edge, true), gain, steps);
      setRemoved(edge, false);
      if (!improves) {
        chain.restore(before);
      }
      return improves;
    }

    private int take(int edge) {
      taken[takenCount++] = edge;
      return setRemoved(edge, true);
    }

    /** Marks an edge at both its ends, and returns the city at the far one. */
    private int setRemoved(int edge, boolean value) {
      int far = tour.link(edge >> 1, edge & 1);
      removed[edge] = value;
      removed[tour.link(far, 0) == edge >> 1 ? 2 * far : 2 * far + 1] = value;
      return far;
    }
  }
}
