package dev.kinbo.tsp;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.tsp.TspInstance.Edge;
import dev.kinbo.tsp.metric.Metric;
import dev.kinbo.tsp.metric.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Refuses an instance that has no route or whose lengths could overflow, and warns if every
 * distance rounds to 0.
 */
final class InstanceCheck {
  /** Leaves room for the search to scale lengths, and to make fixed edges outweigh a whole tour. */
  private static final double LONGEST_TOTAL = 0x1p55;

  private InstanceCheck() {}

  /** Returns the instance with each fixed edge listed once. */
  static TspInstance validate(TspInstance instance, Context context) {
    if (instance.size() == 0) {
      throw new InputException("The instance has no cities. Give at least one.");
    }
    if (instance.end().orElse(-1) == 0 && instance.size() > 1) {
      throw new InputException(
          "A path cannot end at its first city, %s. For a round trip, leave out end and closed."
              .formatted(instance.name(0)));
    }
    boolean symmetric = instance.metric().symmetric();
    List<Edge> fixed =
        instance.fixedEdges().stream()
            .map(
                edge ->
                    symmetric && edge.from() > edge.to() ? new Edge(edge.to(), edge.from()) : edge)
            .distinct()
            .toList();
    requireRoomForLengths(instance, fixed.size());
    if (!fixed.isEmpty()) {
      requireRouteThrough(fixed, instance);
    }
    if (roundsEverythingToZero(instance.metric())) {
      context.warn(
          "Every distance rounds to 0, so all tours are equal. Scale the coordinates up, such as"
              + " by 1000, or give them as an x,y table, which uses true distances.");
    }
    return instance.withFixedEdges(fixed);
  }

  private static void requireRoomForLengths(TspInstance instance, int fixedEdges) {
    double multiples = instance.metric().symmetric() ? Math.max(1, fixedEdges) : instance.size();
    double excess = multiples * instance.size() * instance.metric().longest() / LONGEST_TOTAL;
    if (!(excess <= 1)) {
      throw new InputException(
          "The distances are so large that the length of a tour could overflow. Divide them, or the"
              + " coordinates, by 1e%d or more."
                  .formatted((int) Math.min(308, Math.log10(excess) + 1)));
    }
  }

  /** Fixed edges must form paths. A path's own ends count as if one more edge joined them. */
  private static void requireRouteThrough(List<Edge> fixed, TspInstance instance) {
    boolean symmetric = instance.metric().symmetric();
    int size = instance.size();
    int[] leaving = new int[size];
    int[] entering = new int[size];
    int[] otherEnd = new int[size];
    Arrays.setAll(otherEnd, city -> city);
    int joined = 0;
    if (!instance.closed()) {
      entering[0]++;
      joined++;
      instance.end().ifPresent(end -> leaving[end]++);
      instance.end().ifPresent(end -> join(otherEnd, end, 0));
    }
    for (Edge edge : fixed) {
      int from = edge.from();
      int to = edge.to();
      leaving[from]++;
      entering[to]++;
      boolean branches =
          symmetric
              ? leaving[from] + entering[from] > 2 || leaving[to] + entering[to] > 2
              : leaving[from] > 1 || entering[to] > 1;
      if (branches || from == to || (++joined < size && otherEnd[from] == to)) {
        throw new InputException(
            "No route can hold the fixed edge %s-%s: it makes a %s. Remove it or one before it."
                .formatted(instance.name(from), instance.name(to), branches ? "branch" : "loop"));
      }
      join(otherEnd, from, to);
    }
  }

  private static void join(int[] otherEnd, int a, int b) {
    int farFromA = otherEnd[a];
    int farFromB = otherEnd[b];
    otherEnd[farFromA] = farFromB;
    otherEnd[farFromB] = farFromA;
  }

  private static boolean roundsEverythingToZero(Metric metric) {
    return IntStream.range(1, metric.size()).allMatch(city -> metric.between(0, city) == 0)
        && metric.points().map(Points::span).orElse(0.0) > 0;
  }
}
