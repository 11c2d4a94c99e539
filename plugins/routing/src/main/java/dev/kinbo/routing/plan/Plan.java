package dev.kinbo.routing.plan;

import dev.kinbo.model.Solution;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.instance.Visit;
import dev.kinbo.routing.plan.Schedule.Call;
import java.util.ArrayList;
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
        vehicles.add(
            new Route(
                vehicles.size(), IntStream.of(solution.part(part).toArray()).boxed().toList()));
      }
    }
    return new Plan(instance, vehicles, IntStream.of(solution.leftOut()).boxed().toList());
  }

  /** The routes that have stops. */
  public List<Route> routes() {
    return vehicles.stream().filter(route -> route.size() > 0).toList();
  }

  /** The calls at the depot, at the route's stops, and at the depot again if routes return. */
  public List<Call> calls(Route route) {
    List<Call> calls = Schedule.of(instance, route).calls();
    return instance.fleet().returns() ? calls : calls.subList(0, calls.size() - 1);
  }

  public long distance() {
    return routes().stream().mapToLong(route -> Schedule.of(instance, route).distance()).sum();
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
