package dev.kinbo.tsp;

import dev.kinbo.api.InputException;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.tsp.graph.Graph;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Makes a whole route of one that was found for an earlier version of the instance. */
final class RouteRepair {

  /** For a graph that is only renumbered, and whose candidate lists are never built. */
  private static final Budget NO_SEARCH =
      new Budget() {
        @Override
        public int threads() {
          return 1;
        }

        @Override
        public double plannedSeconds() {
          return 0;
        }

        @Override
        public boolean expired() {
          return true;
        }
      };

  private RouteRepair() {}

  /** Keeps the order of the cities that remain, and reports each kind of change. */
  static Route of(TspInstance instance, List<String> names, Differences differences) {
    Map<String, Integer> cities = instance.places().byName();
    List<String> gone = new ArrayList<>();
    List<String> repeated = new ArrayList<>();
    BitSet visited = new BitSet();
    IntStream.Builder kept = IntStream.builder();
    for (String name : names) {
      Integer city = cities.get(name);
      if (city == null) {
        gone.add(name);
      } else if (visited.get(city)) {
        repeated.add(name);
      } else {
        visited.set(city);
        kept.add(city);
      }
    }
    if (visited.isEmpty()) {
      throw new InputException("the tour has no city of this instance. Is it for this file?");
    }
    int[] added = IntStream.range(0, instance.size()).filter(city -> !visited.get(city)).toArray();
    differences.add("Cities that are gone were dropped", gone);
    differences.add("Second visits were dropped", repeated);
    differences.add(
        "Cities that the tour lacks were put in",
        IntStream.of(added).mapToObj(instance::name).toList());
    int[] order = CheapestInsertion.complete(instance, kept.build().toArray(), added);
    Route route = obeyingRules(instance, order, differences);
    differences.add(
        "The search must find a way round missing roads", missingRoads(instance, route));
    return route;
  }

  private static Route obeyingRules(TspInstance instance, int[] order, Differences differences) {
    Route route = Route.of(instance.closed() ? fromStart(instance, order) : order);
    List<String> broken = RouteCheck.brokenRules(instance, route);
    if (broken.isEmpty()) {
      return route;
    }
    differences.add("The order was changed, because", broken);
    Graph graph = Graph.of(instance.trip(), Settings.DEFAULTS, NO_SEARCH);
    return Route.of(graph.toRoute(graph.orderAlong(graph.toOrder(route.toArray()))));
  }

  private static int[] fromStart(TspInstance instance, int[] order) {
    int start = instance.start().orElseThrow();
    int at = IntStream.range(0, order.length).filter(i -> order[i] == start).sum();
    return IntStream.range(0, order.length)
        .map(step -> order[(at + step) % order.length])
        .toArray();
  }

  private static List<String> missingRoads(TspInstance instance, Route route) {
    List<String> missing = new ArrayList<>();
    for (int step = 0; step < route.size() - (instance.closed() ? 0 : 1); step++) {
      int from = route.city(step);
      int to = route.city((step + 1) % route.size());
      if (!instance.metric().hasRoad(from, to)) {
        missing.add(instance.name(from) + " to " + instance.name(to));
      }
    }
    return missing;
  }
}
