package dev.kinbo.tsp;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.tsp.TspInstance.Edge;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Judges a route from the instance alone. */
final class RouteCheck {
  private static final int UNVISITED = -1;

  private RouteCheck() {}

  static Verdict check(TspInstance instance, Route route) {
    List<String> violations = new ArrayList<>();
    int[] stepOf = new int[instance.size()];
    Arrays.fill(stepOf, UNVISITED);
    long length = 0;
    for (int step = 0; step < route.size(); step++) {
      int city = route.city(step);
      if (stepOf[city] != UNVISITED) {
        violations.add("city " + instance.name(city) + " is visited more than once");
      }
      stepOf[city] = step;
      int next =
          step + 1 < route.size() ? route.city(step + 1) : instance.closed() ? route.city(0) : city;
      length += next == city ? 0 : instance.metric().between(city, next);
    }
    for (int city = 0; city < instance.size(); city++) {
      if (stepOf[city] == UNVISITED) {
        violations.add("city " + instance.name(city) + " is not visited");
      }
    }
    if (violations.isEmpty()) {
      checkEnds(instance, route, violations);
      checkFixedEdges(instance, stepOf, violations);
    }
    return Verdict.of(length, violations);
  }

  private static void checkEnds(TspInstance instance, Route route, List<String> violations) {
    if (!instance.closed() && route.city(0) != 0) {
      violations.add("the path does not start at city " + instance.name(0));
    }
    if (instance.end().isPresent() && route.city(route.size() - 1) != instance.end().getAsInt()) {
      violations.add("the path does not end at city " + instance.name(instance.end().getAsInt()));
    }
  }

  private static void checkFixedEdges(TspInstance instance, int[] stepOf, List<String> violations) {
    for (Edge edge : instance.fixedEdges()) {
      int from = stepOf[edge.from()];
      int to = stepOf[edge.to()];
      if (!follows(instance, from, to)
          && !(instance.metric().symmetric() && follows(instance, to, from))) {
        violations.add(
            "the fixed edge %s-%s is missing"
                .formatted(instance.name(edge.from()), instance.name(edge.to())));
      }
    }
  }

  private static boolean follows(TspInstance instance, int step, int next) {
    return next == step + 1 || (instance.closed() && next == 0 && step == instance.size() - 1);
  }
}
