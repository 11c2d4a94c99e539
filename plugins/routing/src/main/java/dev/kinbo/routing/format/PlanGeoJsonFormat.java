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
import java.util.stream.IntStream;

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
      Schedule schedule = Schedule.of(instance, route);
      features.add(line(plan, route, schedule));
      for (int order = 0; order < route.size(); order++) {
        features.add(
            GeoJson.point(
                position(instance, route.get(order)),
                CallFacts.atStop(instance, route, schedule, order)));
      }
    }
    features.add(marked(instance, DEPOT, "depot"));
    plan.skipped().forEach(stop -> features.add(marked(instance, stop, "skipped")));
    sink.json(GeoJson.collection(features));
  }

  private static Object line(Plan plan, Route route, Schedule schedule) {
    RoutingInstance instance = plan.instance();
    return GeoJson.line(
        IntStream.of(plan.path(route)).mapToObj(stop -> position(instance, stop)).toList(),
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
