package dev.kinbo.routing.format;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.model.Solution;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Plan;
import dev.kinbo.routing.plan.Route;
import dev.kinbo.routing.plan.Schedule;
import dev.kinbo.tsp.places.GeoJson;
import dev.kinbo.tsp.places.Points;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A plan for maps: a line for each route, and a point for the depot and for each stop. */
public final class PlanGeoJsonFormat extends SolutionFormat<RoutingInstance, Solution> {
  public PlanGeoJsonFormat() {
    super("geojson", "Routes between latitudes and longitudes, for maps", RoutingInstance.class);
  }

  @Override
  public boolean suits(RoutingInstance instance) {
    return instance.places().geographic();
  }

  @Override
  public void write(RoutingInstance instance, Solution solution, Sink sink) {
    Plan plan = Plan.of(instance, solution);
    List<Object> features = new ArrayList<>();
    for (Route route : plan.routes()) {
      features.add(line(plan, route));
      List<Map<String, Object>> facts = CallFacts.of(plan, route);
      for (int order = 1; order <= route.size(); order++) {
        features.add(GeoJson.point(position(instance, route.get(order - 1)), facts.get(order)));
      }
    }
    features.add(marked(instance, DEPOT, "depot"));
    plan.skipped().forEach(stop -> features.add(marked(instance, stop, "skipped")));
    sink.json(GeoJson.collection(features));
  }

  private static Object line(Plan plan, Route route) {
    RoutingInstance instance = plan.instance();
    Schedule schedule = Schedule.of(instance, route);
    return GeoJson.line(
        plan.calls(route).stream().map(call -> position(instance, call.stop())).toList(),
        Map.of(
            "vehicle", route.number(),
            "distance", instance.showDistance(schedule.distance()),
            "load", instance.showLoad(schedule.load()),
            "start", CallFacts.time(instance, schedule.start()),
            "end", CallFacts.time(instance, schedule.end())));
  }

  private static Object marked(RoutingInstance instance, int stop, String mark) {
    return GeoJson.point(
        position(instance, stop), Map.of("name", instance.label(stop), mark, true));
  }

  private static List<Double> position(RoutingInstance instance, int stop) {
    Points points = instance.places().drawing().orElseThrow();
    return List.of(points.coordinate(stop + 1, 0), points.coordinate(stop + 1, 1));
  }
}
