package dev.kinbo.tsp;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.state.State;
import dev.kinbo.tsp.graph.Graph;
import java.util.stream.IntStream;

/** The tours of a graph, and the recipe that suits its size and the budget. */
final class TourSpace implements SearchSpace<Route> {
  /**
   * Up to this many cities for each thread and each second that is left, the recipe is {@code
   * memetic}; above, {@code partition}. At this rate there is time to optimize about six first
   * members, and with fewer, kicks do better.
   */
  private static final double BRED_CITIES_PER_THREAD_SECOND = 10_000;

  /**
   * The length of a round of {@code partition}. Shorter rounds move the cuts more often, but each
   * starts by scanning every city.
   */
  private static final double ROUND_SECONDS_PER_CITY = 30e-6;

  /**
   * The population is a quarter of the cities, within these limits and the memory. A larger one
   * ends at a shorter tour, and takes longer to converge.
   */
  private static final int SMALLEST_POPULATION = 60;

  private static final int LARGEST_POPULATION = 300;

  /** Up to this size, a tour that several populations agree on is all but surely optimal. */
  private static final int SMALL_SIZE = 300;

  /** More make an early stop at a tour that is not optimal rarer, and the solve longer. */
  private static final int POPULATIONS_TO_AGREE = 5;

  /** From this size, tours are too large for many founders or kicks, and each must count. */
  private static final int LARGE_SIZE = 10_000;

  /** Longer chains cross the plateaus of a grid, but wander in tight clusters. */
  private static final int LARGE_DEPTH = 25;

  /** More give more founders, and too few generations for them to converge. */
  private static final double LARGE_FOUNDING = 0.45;

  private final Graph graph;
  private final Budget budget;

  /** Read once, since all threads must choose one recipe. */
  private final double seconds;

  private final int[] alongCurve;

  /** What is known with no ascent: the optimum of a tiny graph, or that there is a dead end. */
  private final long exactBound;

  TourSpace(Graph graph, boolean hasDeadEnd, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    seconds = budget.secondsLeft();
    alongCurve = graph.orderAlong(IntStream.range(0, graph.size()).toArray());
    exactBound =
        hasDeadEnd
            ? INFEASIBLE
            : graph.size() <= ExactBound.MOST_CITIES ? ExactBound.of(graph) : NO_BOUND;
  }

  @Override
  public State<Route> newState() {
    return new TourState(graph, alongCurve);
  }

  @Override
  public long bound() {
    long bound = exactBound != NO_BOUND ? exactBound : graph.bound(budget);
    return bound == INFEASIBLE || graph.brokenRules(bound) > 0 ? INFEASIBLE : bound;
  }

  @Override
  public Recipe recipe(int worker) {
    int size = graph.size();
    if (size <= ExactBound.MOST_CITIES) {
      return Recipe.of("multistart", "3-opt").with("start", "greedy");
    }
    int population =
        Math.min(
            Math.max(SMALLEST_POPULATION, size / 4), Math.min(LARGEST_POPULATION, roomForTours()));
    double threadSeconds = budget.threads() * seconds;
    boolean breeds =
        size <= BRED_CITIES_PER_THREAD_SECOND * threadSeconds
            && population >= SMALLEST_POPULATION / 6;
    Recipe recipe =
        Recipe.of(breeds ? "memetic" : "partition", "lk")
            .withOpening("quick-lk")
            .with("start", "greedy")
            .with("descent.order", "sweep")
            .with("lk.skip-old-edges", true)
            .with(
                "partition.rounds",
                (int) Math.max(2, Math.min(1000, threadSeconds / size / ROUND_SECONDS_PER_CITY)))
            .with("memetic.restart", "random-greedy")
            .with("memetic.descend-children", false)
            .with("memetic.distinct-children", false)
            .with("memetic.population", Math.max(2, population))
            .with("memetic.patience", size <= SMALL_SIZE ? POPULATIONS_TO_AGREE : 0);
    if (size < LARGE_SIZE) {
      return recipe;
    }
    recipe = recipe.with("lk.depth", LARGE_DEPTH).with("memetic.founding", LARGE_FOUNDING);
    // After a kick a short first move is enough, and allows more kicks.
    return breeds ? recipe : recipe.with("lk.first-move", 3);
  }

  /** A member of a population is held as a route and its child, and by each thread as links. */
  private int roomForTours() {
    double bytesPerTour = graph.size() * (8.0 + 8 * budget.threads());
    return (int) (0.25 * (double) Runtime.getRuntime().maxMemory() / bytesPerTour);
  }
}
