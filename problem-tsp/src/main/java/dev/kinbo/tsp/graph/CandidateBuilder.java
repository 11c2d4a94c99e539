package dev.kinbo.tsp.graph;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.problem.Budget;

/** Chooses how candidate lists are built, spending on them only what the budget can afford. */
final class CandidateBuilder {
  enum CandidateKind {
    AUTO,
    NEAREST,
    QUADRANT,
    ALPHA
  }

  static final Parameter<Integer> NEIGHBORS =
      Parameter.integer(
              "neighbors", 20, 1, Integer.MAX_VALUE, "The length of the lists of nearest neighbors")
          .searchOnly();

  static final Parameter<CandidateKind> CANDIDATES =
      Parameter.choice(
              "candidates",
              CandidateKind.AUTO,
              "The edges that lk tries; auto is alpha if there is time for it")
          .searchOnly();

  /**
   * The promising edges that each city picks. More miss fewer good edges, and slow every search.
   */
  private static final int WIDTH = 6;

  /**
   * The further places in a list, for edges that the other end picked. It trades as the width does.
   */
  private static final int MUTUAL_EXTRA = 3;

  /** The edges of each city among which α-nearness picks. More miss fewer, and slow the ascent. */
  private static final int POOL_WIDTH = 16;

  /** Up to this size all edges are priced and the ascent repeated: better lists, for O(n²) time. */
  private static final int REPRICED_SIZE = 1200;

  /** Keeps all neighbor lists together within one array. */
  private static final long MOST_ENTRIES = 1L << 30;

  /**
   * Steps times cities for each second that is left, which takes about 5% of that second. More give
   * better candidates, and leave less time to search.
   */
  private static final double ASCENT_WORK_PER_SECOND = 300_000;

  /** With fewer steps, the pool and the trees cost more than their better candidates bring. */
  private static final int FEWEST_ASCENT_STEPS = 50;

  /** More steps tighten the bound by less and less, and delay the search. */
  private static final int MOST_ASCENT_STEPS = 300;

  private final Settings settings;
  private final Budget budget;

  CandidateBuilder(Settings settings, Budget budget) {
    this.settings = settings;
    this.budget = budget;
  }

  Candidates nearest(Graph graph) {
    int width = Math.min(settings.get(NEIGHBORS), graph.size() - 1);
    if ((long) width * graph.size() > MOST_ENTRIES) {
      throw new InputException(
          "Lists of %d neighbors for %d cities are too large. Use --set neighbors=%d or fewer."
              .formatted(width, graph.size(), MOST_ENTRIES / graph.size()));
    }
    return new NeighborLists(graph, budget).nearest(width);
  }

  Candidates surrounding(Graph graph) {
    return new NeighborLists(graph, budget).quadrants(WIDTH).mutual(MUTUAL_EXTRA);
  }

  Candidates promising(Graph graph) {
    NeighborLists lists = new NeighborLists(graph, budget);
    double affordable = ASCENT_WORK_PER_SECOND * budget.secondsLeft() / graph.size();
    int steps = (int) Math.max(FEWEST_ASCENT_STEPS, Math.min(MOST_ASCENT_STEPS, affordable));
    return switch (settings.get(CANDIDATES)) {
      case NEAREST -> lists.nearest(WIDTH).mutual(MUTUAL_EXTRA);
      case QUADRANT -> graph.surrounding();
      case ALPHA -> alpha(graph, lists, steps).mutual(MUTUAL_EXTRA);
      case AUTO ->
          affordable >= FEWEST_ASCENT_STEPS
              ? alpha(graph, lists, steps).mutual(MUTUAL_EXTRA)
              : graph.surrounding();
    };
  }

  private Candidates alpha(Graph graph, NeighborLists lists, int steps) {
    double[] potentials = AssignmentDuals.potentials(graph, budget);
    Candidates pool =
        graph.points().isPresent()
            ? lists.quadrants(POOL_WIDTH)
            : lists.cheapest(POOL_WIDTH, potentials);
    if (graph.size() <= WIDTH || budget.expired()) {
      return pool;
    }
    SparseGraph sparse = new SparseGraph(graph, graph.greedyOrder(), pool);
    potentials = new HeldKarpAscent(sparse, potentials).climb(steps, budget);
    if (graph.size() <= REPRICED_SIZE) {
      // The potentials may have made edges attractive that the pool lacks.
      sparse = new SparseGraph(graph, graph.greedyOrder(), pool, lists.cheapest(WIDTH, potentials));
      potentials = new HeldKarpAscent(sparse, potentials).climb(steps, budget);
    }
    return budget.expired()
        ? pool
        : AlphaNearness.candidates(graph, sparse, potentials, WIDTH, budget);
  }
}
