package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.problem.Budget;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Builds candidate lists, spending on them only what the budget can afford. */
public final class CandidateBuilder implements CandidateSource {
  /** How the promising edges are chosen. */
  public enum Kind {
    AUTO,
    NEAREST,
    QUADRANT,
    ALPHA
  }

  public static final Parameter<Integer> NEIGHBORS =
      Parameter.integer(
          "neighbors", 20, 1, Integer.MAX_VALUE, "The length of the lists of nearest neighbors");
  public static final Parameter<Kind> CANDIDATES =
      Parameter.choice(
          "candidates",
          Kind.AUTO,
          "The edges that lk tries; auto is alpha if there is time for it");

  private static final int WIDTH = Integer.getInteger("width", 5);
  private static final int POOL_WIDTH = Integer.getInteger("pool", 12);
  private static final long MOST_ENTRIES = 1L << 30;

  /** The ascent may take this share of the time, at about this many cities a second. */
  private static final double ASCENT_SHARE =
      Double.parseDouble(System.getProperty("share", "0.06"));

  private static final double ASCENT_SPEED = 1e7;
  private static final int FEWEST_ASCENT_STEPS = 20;
  private static final int MOST_ASCENT_STEPS = 1000;

  private final Settings settings;
  private final Budget budget;

  CandidateBuilder(Settings settings, Budget budget) {
    this.settings = settings;
    this.budget = budget;
  }

  @Override
  public Candidates nearest(Graph graph) {
    int width = Math.min(settings.get(NEIGHBORS), graph.size() - 1);
    if ((long) width * graph.size() > MOST_ENTRIES) {
      throw new InputException(
          "Lists of %d neighbors for %d cities are too large. Use --set neighbors=%d or fewer."
              .formatted(width, graph.size(), MOST_ENTRIES / graph.size()));
    }
    return nearest(graph, width);
  }

  @Override
  public Candidates promising(Graph graph) {
    double seconds = Double.isFinite(budget.seconds()) ? budget.seconds() : 10;
    double affordable = ASCENT_SHARE * seconds * ASCENT_SPEED / graph.size();
    int steps = (int) Math.max(FEWEST_ASCENT_STEPS, Math.min(MOST_ASCENT_STEPS, affordable));
    return switch (settings.get(CANDIDATES)) {
      case NEAREST -> nearest(graph, WIDTH + 3);
      case QUADRANT -> quadrants(graph, WIDTH + 1, 1);
      case ALPHA -> alpha(graph, steps);
      case AUTO ->
          affordable < FEWEST_ASCENT_STEPS ? quadrants(graph, WIDTH + 1, 1) : alpha(graph, steps);
    };
  }

  private Candidates alpha(Graph graph, int steps) {
    Candidates pool = quadrants(graph, POOL_WIDTH, POOL_WIDTH / 5);
    if (graph.size() <= WIDTH || budget.expired()) {
      return pool;
    }
    SparseGraph sparse = new SparseGraph(graph, pool, graph.greedyOrder());
    long[] potentials = new Ascent(sparse).climb(steps, budget);
    return AlphaNearness.candidates(
        graph, sparse, potentials, WIDTH, DenseBound.of(graph, potentials, budget));
  }

  private Candidates nearest(Graph graph, int width) {
    Candidates lists = new Candidates(graph.size(), width);
    Proximity proximity = Proximity.of(graph, IntStream.range(0, graph.size()).toArray());
    inParallel(
        graph.size(),
        () -> {
          Shortlist found = new Shortlist(width + 2); // Two may be fixed partners.
          return city -> {
            addHub(graph, lists, city);
            proximity.findNearest(city, found);
            addAll(graph, lists, city, found);
          };
        });
    return lists;
  }

  /**
   * The nearest in each quadrant, so that clusters are linked, and then the nearest of the rest.
   */
  private Candidates quadrants(Graph graph, int width, int perQuadrant) {
    if (graph.points().isEmpty()) {
      return nearest(graph, Math.min(2 * width, graph.size() - 1));
    }
    Candidates lists = new Candidates(graph.size(), width + (graph.hub() == NONE ? 0 : 1));
    KdTree tree = new KdTree(graph.points().get(), IntStream.range(0, graph.size()).toArray());
    inParallel(
        graph.size(),
        () -> {
          Shortlist near = new Shortlist(width + 2);
          Shortlist inQuadrant = new Shortlist(perQuadrant);
          return city -> {
            addHub(graph, lists, city);
            tree.findNearest(city, near);
            for (int quadrant = 0; quadrant < 4; quadrant++) {
              tree.findInQuadrant(city, quadrant, near, inQuadrant);
              addAll(graph, lists, city, inQuadrant);
            }
            addAll(graph, lists, city, near);
          };
        });
    return lists;
  }

  private static void addHub(Graph graph, Candidates lists, int city) {
    if (graph.hub() != NONE && graph.hub() != city) {
      add(graph, lists, city, graph.hub());
    }
  }

  private static void addAll(Graph graph, Candidates lists, int city, Shortlist found) {
    for (int rank = 0; rank < found.size(); rank++) {
      add(graph, lists, city, found.city(rank));
    }
  }

  private static void add(Graph graph, Candidates lists, int city, int neighbor) {
    long distance = graph.distance(city, neighbor);
    if (graph.isOrdinary(distance)) {
      lists.add(city, neighbor, distance);
    }
  }

  /** Runs a job for each city on the solve's threads, which are idle until the lists exist. */
  private void inParallel(int size, Supplier<IntConsumer> jobs) {
    Parallel.forRanges(
        size,
        budget.threads(),
        (from, to) -> {
          IntConsumer job = jobs.get();
          for (int city = from; city < to && !budget.expired(); city++) {
            job.accept(city);
          }
        });
  }
}
