package dev.kinbo.tsp;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.tsp.tour.Edge;
import java.util.ArrayList;
import java.util.List;

/** Judges a route from the instance alone. */
final class RouteCheck {
  private static final String OFF_ROAD_ADVICE =
      "No city is visited twice. If a route may pass through one again, give the length of the"
          + " shortest way where there is no direct road.";

  private RouteCheck() {}

  static Verdict check(TspInstance instance, Route route) {
    List<String> violations = new ArrayList<>();
    List<String> offRoad = new ArrayList<>();
    boolean[] visited = new boolean[instance.size()];
    long length = 0;
    for (int step = 0; step < route.size(); step++) {
      int city = route.city(step);
      if (visited[city]) {
        violations.add("city " + instance.name(city) + " is visited more than once");
      }
      visited[city] = true;
      int next =
          step + 1 < route.size() ? route.city(step + 1) : instance.closed() ? route.city(0) : city;
      if (!instance.metric().hasRoad(city, next)) {
        offRoad.add("no road leads from " + instance.name(city) + " to " + instance.name(next));
      } else if (next != city) {
        length += instance.metric().between(city, next);
      }
    }
    for (int city = 0; city < instance.size(); city++) {
      if (!visited[city]) {
        violations.add("city " + instance.name(city) + " is not visited");
      }
    }
    if (violations.isEmpty()) {
      violations.addAll(brokenRules(instance, route));
    }
    violations.addAll(offRoad);
    return new Verdict(length, violations, offRoad.isEmpty() ? "" : OFF_ROAD_ADVICE);
  }

  /** The ends and the fixed edges that a route through every city does not keep. */
  static List<String> brokenRules(TspInstance instance, Route route) {
    List<String> violations = new ArrayList<>();
    checkEnds(instance, route, violations);
    if (!instance.fixedEdges().isEmpty()) {
      checkFixedEdges(instance, route, violations);
    }
    return violations;
  }

  private static void checkEnds(TspInstance instance, Route route, List<String> violations) {
    int start = instance.start().orElse(route.city(0));
    if (!instance.closed() && route.city(0) != start) {
      violations.add("the path does not start at city " + instance.name(start));
    }
    if (instance.end().isPresent() && route.city(route.size() - 1) != instance.end().getAsInt()) {
      violations.add("the path does not end at city " + instance.name(instance.end().getAsInt()));
    }
  }

  private static void checkFixedEdges(TspInstance instance, Route route, List<String> violations) {
    int[] stepOf = new int[route.size()];
    for (int step = 0; step < route.size(); step++) {
      stepOf[route.city(step)] = step;
    }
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
