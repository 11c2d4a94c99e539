package dev.kinbo.tsp;

import dev.kinbo.tsp.places.Metric;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Finds cities with too few roads for any route, which proves at once that there is none. */
final class DeadEnds {
  private DeadEnds() {}

  /** Why no route exists, if the roads of single cities show it. */
  static Optional<String> find(TspInstance instance) {
    Metric metric = instance.metric();
    if (metric.noRoad().isEmpty()) {
      return Optional.empty();
    }
    List<Integer> mustBeEnds = new ArrayList<>();
    for (int city = 0; city < instance.size(); city++) {
      int here = city;
      int[] in = firstTwo(instance, here, other -> metric.hasRoad(other, here));
      int[] out = firstTwo(instance, here, other -> metric.hasRoad(here, other));
      if (in.length == 0 && !mayStart(instance, city)) {
        return Optional.of("no road leads to " + instance.name(city));
      }
      if (out.length == 0 && !mayEnd(instance, city)) {
        return Optional.of("no road leaves " + instance.name(city));
      }
      if (in.length == 1 && out.length == 1 && in[0] == out[0] && instance.size() > 2) {
        if (!mayStart(instance, city) && !mayEnd(instance, city)) {
          return Optional.of(
              "%s can be reached and left only through %s"
                  .formatted(instance.name(city), instance.name(in[0])));
        }
        mustBeEnds.add(city);
      }
    }
    return mustBeEnds.size() <= 2
        ? Optional.empty()
        : Optional.of(
            "a path has two ends, but %s, %s and %s are all dead ends"
                .formatted(mustBeEnds.stream().limit(3).map(instance::name).toArray()));
  }

  private static int[] firstTwo(TspInstance instance, int city, IntPredicate joined) {
    return IntStream.range(0, instance.size())
        .filter(other -> other != city && joined.test(other))
        .limit(2)
        .toArray();
  }

  private static boolean mayStart(TspInstance instance, int city) {
    return !instance.closed() && instance.start().orElse(city) == city;
  }

  private static boolean mayEnd(TspInstance instance, int city) {
    return !instance.closed() && instance.end().orElse(city) == city;
  }
}
