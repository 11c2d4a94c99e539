package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.tsp.near.HilbertCurve;
import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.tour.Edge;
import dev.kinbo.tsp.tour.Trip;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Reduces any instance to a symmetric, closed one.
 *
 * <p>A path gets one more <i>stop</i>, at no distance from any city and fixed to the ends that are
 * given. Under asymmetric distances each stop becomes two <i>nodes</i>, an entrance and an exit
 * with a fixed edge between them (Jonker and Volgenant, 1983); otherwise it is one.
 */
final class SymmetricReduction {
  private final int cities;
  private final int stops;
  private final boolean split;

  /** The stop at which routes start: the first city, or the extra stop if any may be first. */
  private final int origin;

  /** The last city of a path, or NONE. */
  private final int end;

  /** The graph's own numbering of the nodes, and its inverse. */
  private final int[] nodeOf;

  private final int[] numberOf;
  final Metric metric;
  final EdgeRules rules;

  SymmetricReduction(Trip trip) {
    cities = trip.metric().size();
    stops = trip.closed() || cities == 1 ? cities : cities + 1;
    split = !trip.metric().symmetric();
    origin = trip.start().orElse(stops - 1);
    end = trip.end().orElse(NONE);
    List<Edge> fixed = fixedEdges(trip);
    nodeOf = numbering(trip.metric(), fixed);
    numberOf = new int[nodeOf.length];
    for (int number = 0; number < nodeOf.length; number++) {
      numberOf[nodeOf[number]] = number;
    }
    long huge = (long) (2.0 * stops * trip.metric().longest()) + 2;
    metric =
        nodeOf.length == cities && cities > 1
            ? trip.metric().select(nodeOf)
            : new NodeMetric(
                trip.metric(), trip.start().orElse(Math.max(0, end)), nodeOf, split, huge);
    List<Edge> numbered =
        fixed.stream().map(edge -> new Edge(numberOf[edge.from()], numberOf[edge.to()])).toList();
    long fixedLength =
        numbered.stream().mapToLong(edge -> metric.between(edge.from(), edge.to())).sum();
    long breach = trip.metric().noRoad().orElse(huge);
    rules = new EdgeRules(numbered, fixedLength, huge, breach, hub());
  }

  /** The node of the extra stop that any city may be joined to, or NONE. */
  private int hub() {
    if (stops > cities && end == NONE) {
      return numberOf[entrance(cities)];
    }
    return origin == cities ? numberOf[exit(cities)] : NONE;
  }

  /** The fixed edges between nodes, each once. */
  private List<Edge> fixedEdges(Trip trip) {
    List<Edge> betweenStops = new ArrayList<>(trip.fixedEdges());
    if (stops > cities) {
      trip.start().ifPresent(first -> betweenStops.add(new Edge(cities, first)));
      trip.end().ifPresent(last -> betweenStops.add(new Edge(last, cities)));
    }
    List<Edge> fixed = new ArrayList<>();
    // Two stops have only one tour, which uses the edge between them twice.
    for (Edge edge : stops <= 2 ? List.<Edge>of() : betweenStops) {
      fixed.add(new Edge(exit(edge.from()), entrance(edge.to())));
    }
    for (int stop = 0; split && stop < stops; stop++) {
      fixed.add(new Edge(entrance(stop), exit(stop)));
    }
    return fixed;
  }

  /** The nodes with fixed edges first, then the others along a space-filling curve. */
  private int[] numbering(Metric distances, List<Edge> fixed) {
    int nodes = split ? 2 * stops : stops;
    boolean[] pinned = new boolean[nodes];
    for (Edge edge : fixed) {
      pinned[edge.from()] = true;
      pinned[edge.to()] = true;
    }
    int[] curve = distances.points().map(HilbertCurve::order).orElse(new int[0]);
    return IntStream.concat(
            IntStream.range(0, nodes).filter(node -> pinned[node]),
            IntStream.range(0, nodes)
                .map(step -> step < curve.length ? curve[step] : step)
                .filter(node -> !pinned[node]))
        .toArray();
  }

  private int entrance(int stop) {
    return split ? 2 * stop : stop;
  }

  private int exit(int stop) {
    return split ? 2 * stop + 1 : stop;
  }

  /** A symmetric route leaves its origin for the lower of two neighbors, unless that is its end. */
  int[] toRoute(int[] order) {
    int size = order.length;
    int position = 0;
    while (order[position] != numberOf[entrance(origin)]) {
      position++;
    }
    int ahead = nodeOf[order[(position + 1) % size]];
    int behind = nodeOf[order[(position + size - 1) % size]];
    boolean leadsToEnd = origin == cities && (ahead == end || behind == end);
    boolean forward = split ? ahead == exit(origin) : leadsToEnd ? behind == end : ahead < behind;
    int step = forward ? 1 : size - 1;
    int[] route = new int[cities];
    for (int visited = 0; visited < cities; ) {
      int node = nodeOf[order[position]];
      int stop = split ? node / 2 : node;
      if (stop < cities && node == entrance(stop)) {
        route[visited++] = stop;
      }
      position += position + step < size ? step : step - size;
    }
    return route;
  }

  int[] toOrder(int[] route) {
    int[] order = new int[nodeOf.length];
    for (int step = 0; step < stops; step++) {
      int stop = step < cities ? route[step] : cities;
      order[entrance(step)] = numberOf[entrance(stop)];
      order[exit(step)] = numberOf[exit(stop)];
    }
    return order;
  }
}
