package dev.kinbo.tsp;

import dev.kinbo.api.state.Changes;
import dev.kinbo.api.state.Journal;
import dev.kinbo.api.state.Permutation;
import dev.kinbo.api.state.State;
import dev.kinbo.tsp.graph.Graph;
import dev.kinbo.tsp.tour.KeptTour;
import dev.kinbo.tsp.tour.MarkedLinks;
import dev.kinbo.tsp.tour.Tour;
import java.util.function.Supplier;

/**
 * A closed tour through the cities of a {@link Graph}, whose length is the cost. Paths, asymmetric
 * distances and fixed edges are all expressed in that graph, so a neighborhood need not know of
 * them.
 *
 * <p>Every change is made of reversals, which keep the cost, the undo log and the changed cities up
 * to date. A reversal may mirror the whole tour, so ask for {@link #next} again after each.
 */
public final class TourState implements State<Route>, Permutation {
  private final Graph graph;
  private final int size;
  private final Tour tour;
  private final KeptTour kept;
  private final Journal journal = new Journal(entry -> flip((int) (entry >> 32), (int) entry));
  private final Changes changes;
  private final Supplier<Route> keptRoute;

  /** A city's two neighbors on the tour are at 2 * city and 2 * city + 1, in no fixed order. */
  private final int[] links;

  private final long[] linkLengths;
  private final MarkedLinks marked;
  private long cost;

  /** Starts as the tour that visits the graph's cities in the given order. */
  public TourState(Graph graph, int[] order) {
    this.graph = graph;
    size = graph.size();
    tour = Tour.ofSize(size);
    kept = new KeptTour(tour);
    keptRoute = () -> Route.of(graph.toRoute(kept.order()));
    changes = new Changes(size);
    links = new int[2 * size];
    linkLengths = new long[2 * size];
    marked = new MarkedLinks(links);
    setOrder(order);
  }

  public Graph graph() {
    return graph;
  }

  @Override
  public int size() {
    return size;
  }

  public long distance(int a, int b) {
    return graph.distance(a, b);
  }

  public int next(int city) {
    return tour.next(city);
  }

  public int previous(int city) {
    return tour.previous(city);
  }

  /** The next city if {@code forward}, else the previous one. */
  public int step(int city, boolean forward) {
    return forward ? tour.next(city) : tour.previous(city);
  }

  /** One of a city's two neighbors, for side 0 or 1. Quicker than {@link #next}, but undirected. */
  public int link(int city, int side) {
    return links[2 * city + side];
  }

  /** The distance to {@link #link}, without computing it. */
  public long linkLength(int city, int side) {
    return linkLengths[2 * city + side];
  }

  /** Whether a mark is open, and this edge was in the tour at the outermost one: before a kick. */
  public boolean isOldLink(int city, int side) {
    return marked.had(city, link(city, side));
  }

  @Override
  public int positionOf(int city) {
    return tour.position(city);
  }

  public int cityAt(int position) {
    return tour.cityAt(position);
  }

  /** The cities in the order of their positions. */
  public int[] order() {
    return tour.toArray();
  }

  /** Replaces the whole tour. No mark may be open. */
  public void setOrder(int[] order) {
    kept.order();
    tour.load(order);
    cost = graph.offset();
    int previous = order[size - 1];
    for (int city : order) {
      long length = distance(previous, city);
      links[2 * previous + 1] = city;
      links[2 * city] = previous;
      linkLengths[2 * previous + 1] = length;
      linkLengths[2 * city] = length;
      cost += length;
      previous = city;
    }
    changes.addAll();
  }

  /**
   * The 2-opt move: replaces the edges a–b and c–d by a–c and b–d. Going round the tour one way or
   * the other, b must follow a and d must follow c.
   */
  public void exchange(int a, int b, int c, int d) {
    if (next(a) == b) {
      reverse(positionOf(b), positionOf(c));
    } else {
      reverse(positionOf(a), positionOf(d));
    }
  }

  /**
   * Reverses the tour from one position forward to another, inclusive.
   *
   * @return whether the rest of the tour was reversed instead, which mirrors the result
   */
  public boolean reverse(int from, int to) {
    if (!tour.prefersRest(from, to)) {
      flip(from, to);
      return false;
    }
    if (tour.wrap(to + 1) != from) {
      flip(tour.wrap(to + 1), tour.wrap(from - 1));
    }
    return true;
  }

  private void flip(int from, int to) {
    if (from == to) {
      return;
    }
    int first = tour.cityAt(from);
    int last = tour.cityAt(to);
    int before = tour.previous(first);
    int after = tour.next(last);
    journal.record((long) from << 32 | to);
    kept.beforeReversal(from, to);
    tour.reverse(from, to);
    if (before != last && before != after) {
      long beforeToLast = distance(before, last);
      long firstToAfter = distance(first, after);
      cost += beforeToLast - relink(before, first, last, beforeToLast);
      cost += firstToAfter - relink(after, last, first, firstToAfter);
      relink(first, before, after, firstToAfter);
      relink(last, after, before, beforeToLast);
    }
  }

  /** Points a city at a new neighbor, and returns the length of the edge that it had. */
  private long relink(int city, int oldNeighbor, int newNeighbor, long length) {
    int slot = links[2 * city] == oldNeighbor ? 2 * city : 2 * city + 1;
    marked.beforeChange(city);
    long oldLength = linkLengths[slot];
    links[slot] = newNeighbor;
    linkLengths[slot] = length;
    changes.add(city);
    return oldLength;
  }

  @Override
  public void swap(int first, int second) {
    int low = Math.min(first, second);
    int high = Math.max(first, second);
    flip(low, high);
    if (high - low > 2) {
      flip(low + 1, high - 1);
    }
  }

  @Override
  public void insert(int from, int to) {
    if (from < to) {
      flip(from, to);
      flip(from, to - 1);
    } else {
      flip(to, from);
      flip(to + 1, from);
    }
  }

  @Override
  public long swapDelta(int first, int second, long cutoff) {
    int a = cityAt(first);
    int b = cityAt(second);
    return size <= 3 ? 0 : replacementDelta(a, b) + replacementDelta(b, a);
  }

  /** The change in a city's two edges if another takes its place, leaving out one between them. */
  private long replacementDelta(int city, int replacement) {
    long delta = 0;
    for (int side = 0; side < 2; side++) {
      if (link(city, side) != replacement) {
        delta += distance(link(city, side), replacement) - linkLength(city, side);
      }
    }
    return delta;
  }

  @Override
  public long insertDelta(int from, int to, long cutoff) {
    int city = cityAt(from);
    int near = cityAt(to);
    int far = step(near, from < to);
    if (far == city) {
      return 0; // From one end to the other only turns the ring.
    }
    long removal =
        distance(link(city, 0), link(city, 1)) - linkLength(city, 0) - linkLength(city, 1);
    return removal + distance(near, city) + distance(city, far) - distance(near, far);
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public long violation() {
    return graph.brokenRules(cost);
  }

  @Override
  public long recomputeCost() {
    return graph.length(order());
  }

  @Override
  public Route solution() {
    return Route.of(graph.toRoute(order()));
  }

  @Override
  public Supplier<Route> keep() {
    kept.keep();
    return keptRoute;
  }

  @Override
  public void load(Route solution) {
    setOrder(graph.toOrder(solution.toArray()));
  }

  @Override
  public void mark() {
    marked.beginMark();
    journal.mark();
  }

  @Override
  public void rollback() {
    marked.endMark();
    journal.rollback();
  }

  @Override
  public void commit() {
    marked.endMark();
    journal.commit();
  }

  @Override
  public Changes changes() {
    return changes;
  }
}
