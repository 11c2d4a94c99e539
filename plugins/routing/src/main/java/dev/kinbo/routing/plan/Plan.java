package dev.kinbo.routing.plan;

import dev.kinbo.model.Solution;
import dev.kinbo.routing.Stops;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.instance.Visit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A solution as results give it.
 *
 * @param vehicles a route for each. One is empty only where a pin fixes a later vehicle's number
 * @param skipped the stops on no route
 */
public record Plan(RoutingInstance instance, List<Route> vehicles, List<Integer> skipped) {
  public static Plan of(RoutingInstance instance, Solution solution) {
    List<Route> vehicles = new ArrayList<>();
    for (int part = 0; part < solution.parts(); part++) {
      if (solution.part(part).size() > 0 || part <= instance.lastPinnedVehicle()) {
        vehicles.add(new Route(vehicles.size(), solution.part(part).toArray()));
      }
    }
    return new Plan(instance, vehicles, IntStream.of(solution.leftOut()).boxed().toList());
  }

  /** The routes that have stops. */
  public List<Route> routes() {
    return vehicles.stream().filter(route -> route.size() > 0).toList();
  }

  /** The depot, the route's stops, and the depot again if routes return. */
  public int[] path(Route route) {
    int[] path = new int[route.size() + (instance.fleet().returns() ? 2 : 1)];
    Arrays.fill(path, Stops.DEPOT);
    System.arraycopy(route.toArray(), 0, path, 1, route.size());
    return path;
  }

  public long distance() {
    long distance = 0;
    for (Route route : routes()) {
      int[] path = path(route);
      for (int step = 1; step < path.length; step++) {
        distance += instance.distance(path[step - 1], path[step]);
      }
    }
    return distance;
  }

  /** What the optional stops that are skipped cost. */
  public long prices() {
    return skipped.stream()
        .map(instance::visit)
        .filter(Visit::isOptional)
        .mapToLong(Visit::price)
        .sum();
  }

  public long cost() {
    return distance() + prices();
  }
}
