package dev.kinbo.tsp.graph;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.tsp.near.NeighborFinder;
import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Points;
import dev.kinbo.tsp.tour.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/**
 * The symmetric, closed TSP that a search sees, whatever the instance asked for. Shared by threads.
 *
 * <p>Its cities are numbered afresh, so that near ones are near in memory. A path has one more
 * city, which joins its ends; an asymmetric instance has two for each of its own. An edge that must
 * be used has a hugely negative length and one that must not a hugely positive one, so any move
 * that improves a tour respects both. A missing road is long enough to outweigh any tour on roads,
 * but not a fixed edge, so that a tour always exists.
 */
public final class Graph {
  /** What {@link #of} reads from its settings. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(CandidateBuilder.NEIGHBORS, CandidateBuilder.CANDIDATES);

  static final int NONE = -1;

  private final Metric metric;
  private final EdgeRules rules;
  private final long huge;

  /** Null in a stretch, whose routes are its tours. */
  private final @Nullable SymmetricReduction reduction;

  /** The cities with a fixed edge are those below this number, which is quick to rule out. */
  private final int pinned;

  private final Lazy<Optional<Points>> points;
  private final Lazy<int[]> greedyOrder;
  private final Lazy<Candidates> nearest;
  private final Lazy<Candidates> surrounding;
  private final Lazy<Candidates> promising;

  private Graph(
      Metric metric,
      EdgeRules rules,
      @Nullable SymmetricReduction reduction,
      Function<Graph, Candidates> nearest,
      Function<Graph, Candidates> surrounding,
      Function<Graph, Candidates> promising) {
    this.metric = metric;
    this.rules = rules;
    this.reduction = reduction;
    huge = rules.huge;
    pinned = rules.partners.length / 2;
    points = new Lazy<>(metric::points);
    greedyOrder = new Lazy<>(() -> new Fragments(this).greedyTour());
    this.nearest = new Lazy<>(() -> nearest.apply(this));
    this.surrounding = new Lazy<>(() -> surrounding.apply(this));
    this.promising = new Lazy<>(() -> promising.apply(this));
  }

  /**
   * The graph to search for a trip. Its candidate lists are built when first asked for.
   *
   * @hidden its types are not exported
   */
  @SuppressWarnings("InvalidBlockTag") // Error Prone does not know @hidden.
  public static Graph of(Trip trip, Settings settings, Budget budget) {
    SymmetricReduction reduction = new SymmetricReduction(trip);
    CandidateBuilder lists = new CandidateBuilder(settings, budget);
    return new Graph(
        reduction.metric,
        reduction.rules,
        reduction,
        lists::nearest,
        lists::surrounding,
        lists::promising);
  }

  public int size() {
    return metric.size();
  }

  public long distance(int a, int b) {
    return a < pinned && rules.fixes(a, b) ? -huge : metric.between(a, b);
  }

  /** Whether a distance is below a limit. Mostly quicker than asking for it, where it is not. */
  public boolean isBelow(int a, int b, long limit) {
    return (a < pinned || metric.mayBeBelow(a, b, limit)) && distance(a, b) < limit;
  }

  public boolean isFixed(int a, int b) {
    return a < pinned && rules.fixes(a, b);
  }

  public boolean isForbidden(int a, int b) {
    return distance(a, b) == huge;
  }

  /** The city to which a fixed edge leads, for side 0 or 1, or -1. Side 0 is filled first. */
  public int fixedPartner(int city, int side) {
    return city < pinned ? rules.partners[2 * city + side] : NONE;
  }

  /** Each city's nearest others, nearest first, as many as the {@code neighbors} parameter says. */
  public Candidates nearest() {
    return nearest.get();
  }

  /**
   * A few near cities on all sides of each. They stand in while there are no {@link #promising}.
   */
  public Candidates surrounding() {
    return surrounding.get();
  }

  /** A few edges of each city that good tours are likely to use, for deep searches. */
  public Candidates promising() {
    return promising.get();
  }

  /**
   * The Held–Karp bound, or {@code NO_BOUND}. It comes with the {@link #promising} edges, which are
   * not built for it on a graph too large to prove it within the budget.
   */
  public long bound(Budget budget) {
    return DenseBound.isAffordable(size(), budget) ? promising().bound() : SearchSpace.NO_BOUND;
  }

  /** Where the cities lie, if their distances come from coordinates. */
  public Optional<Points> points() {
    return points.get();
  }

  /** The greedy tour, which is built once for all threads. */
  public int[] greedyOrder() {
    return greedyOrder.get().clone();
  }

  /** A tour of promising edges taken at random, and of the shortest edges where those run out. */
  public int[] randomGreedyOrder(RandomGenerator random) {
    return new Fragments(this).randomGreedyTour(random);
  }

  /** The tour that always goes on to the nearest city not yet visited. */
  public int[] nearestNeighborOrder(int first) {
    return new Fragments(this).nearestNeighborTour(first);
  }

  /** The tour that follows an order as closely as the fixed edges allow. */
  public int[] orderAlong(int[] order) {
    return new Fragments(this).tourAlong(order);
  }

  /** What to add to the sum of a tour's distances to get its length. It cancels the fixed edges. */
  public long offset() {
    return rules.offset;
  }

  /** The length of the tour that visits the cities in this order. */
  public long length(int[] order) {
    long length = offset();
    for (int i = 0; i < order.length; i++) {
      length += distance(order[i], order[i + 1 == order.length ? 0 : i + 1]);
    }
    return length;
  }

  /**
   * How many fixed edges a tour of this length lacks, plus how many forbidden ones it uses. Where
   * roads are missing it counts those, and the others weigh more.
   */
  public long brokenRules(long length) {
    return length <= rules.breach / 2 ? 0 : (length + rules.breach / 2) / rules.breach;
  }

  /** The instance's cities in the order in which a tour of this graph visits them. */
  public int[] toRoute(int[] order) {
    return reduction == null ? order : reduction.toRoute(order);
  }

  public int[] toOrder(int[] route) {
    return reduction == null ? route : reduction.toOrder(route);
  }

  /**
   * The problem of reordering a stretch of a tour between its two ends, which become cities 0 and 1
   * and are joined by a fixed edge. Its routes are in its own numbering.
   *
   * @param cities the cities of the stretch, in that numbering
   */
  public Graph stretch(int[] cities) {
    int[] numberOf = new int[size()];
    Arrays.fill(numberOf, NONE);
    for (int number = 0; number < cities.length; number++) {
      numberOf[cities[number]] = number;
    }
    return new Graph(
        metric.select(cities),
        rules.forStretch(numberOf),
        null,
        part -> nearest().restrictTo(cities, numberOf),
        part -> surrounding().restrictTo(cities, numberOf),
        part -> promising().restrictTo(cities, numberOf));
  }

  /** A search for near cities among some of them. */
  NeighborFinder finderAmong(int[] members) {
    return NeighborFinder.among(members, points(), size(), this::distance);
  }

  /** Whether a distance is that of an edge that is neither fixed nor forbidden. */
  boolean isOrdinary(long distance) {
    return Math.abs(distance) != huge;
  }

  /** The city that is near to every other, being the free end of a path, or {@link #NONE}. */
  int hub() {
    return rules.hub;
  }
}
