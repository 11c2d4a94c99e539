package dev.kinbo.tsp.graph;

import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Points;
import java.util.Arrays;
import java.util.Optional;

/** The distances between the nodes of a {@link SymmetricReduction}. */
final class NodeMetric implements Metric {
  private final Metric cities;
  private final int extraStop;
  private final int besideExtraStop;
  private final int[] nodeOf;
  private final boolean split;
  private final long forbidden;

  NodeMetric(Metric cities, int besideExtraStop, int[] nodeOf, boolean split, long forbidden) {
    this.besideExtraStop = besideExtraStop;
    this.cities = cities;
    this.extraStop = cities.size();
    this.nodeOf = nodeOf;
    this.split = split;
    this.forbidden = forbidden;
  }

  @Override
  public int size() {
    return nodeOf.length;
  }

  @Override
  public long between(int a, int b) {
    int from = nodeOf[a];
    int to = nodeOf[b];
    if (!split) {
      return betweenStops(from, to);
    }
    boolean leaves = from % 2 == 1;
    if (leaves == (to % 2 == 1)) {
      return forbidden;
    }
    return leaves ? betweenStops(from / 2, to / 2) : betweenStops(to / 2, from / 2);
  }

  private long betweenStops(int from, int to) {
    return from == to || from == extraStop || to == extraStop ? 0 : cities.between(from, to);
  }

  @Override
  public double longest() {
    return split ? (double) forbidden : cities.longest();
  }

  @Override
  public Metric select(int[] nodes) {
    int[] selected = Arrays.stream(nodes).map(node -> nodeOf[node]).toArray();
    return new NodeMetric(cities, besideExtraStop, selected, split, forbidden);
  }

  /** The extra stop has no place of its own, so it is put at an end of the path. */
  @Override
  public Optional<Points> points() {
    int[] places =
        Arrays.stream(nodeOf).map(stop -> stop == extraStop ? besideExtraStop : stop).toArray();
    return cities.points().map(all -> all.select(places));
  }
}
