package dev.kinbo.tsp;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.tsp.tour.Edge;
import java.util.Arrays;
import java.util.List;

/**
 * Refuses an instance that has no route or whose lengths could overflow, and warns if rounding
 * leaves too little of its distances.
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
    if (instance.end().isPresent()
        && instance.end().equals(instance.start())
        && instance.size() > 1) {
      throw new InputException(
          "A path cannot end at its first city, %s. For a round trip, leave out end and closed. For another start, add --set from=ID or from=any."
              .formatted(instance.name(instance.end().getAsInt())));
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
    if (instance.places().roundsCoarsely()) {
      context.warn(
          "Many distances round to 0 or 1, so lengths mean little. Scale the coordinates up, such as by 1000.");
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
      instance.start().ifPresent(start -> entering[start]++);
      instance.end().ifPresent(end -> leaving[end]++);
    }
    boolean endsJoined =
        !instance.closed() && instance.start().isPresent() && instance.end().isPresent();
    if (endsJoined) {
      join(otherEnd, instance.end().getAsInt(), instance.start().getAsInt());
      joined++;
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
      boolean mayClose = ++joined == size && (instance.closed() || endsJoined);
      if (branches || from == to || (otherEnd[from] == to && !mayClose)) {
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
}
