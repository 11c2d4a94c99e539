package dev.kinbo.routing.format;

import dev.kinbo.routing.Stops;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Plan;
import dev.kinbo.routing.plan.Route;
import dev.kinbo.routing.plan.Schedule.Call;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the CSV and the GeoJSON say of a vehicle at a stop, in the file's units. */
final class CallFacts {
  static final List<String> KEYS =
      List.of("vehicle", "order", "name", "arrival", "wait", "departure", "load", "distance");

  private CallFacts() {}

  /** The facts of each of a route's {@link Plan#calls}. */
  static List<Map<String, Object>> of(Plan plan, Route route) {
    RoutingInstance instance = plan.instance();
    List<Map<String, Object>> all = new ArrayList<>();
    for (Call call : plan.calls(route)) {
      int order = all.size();
      Map<String, Object> facts = new HashMap<>();
      facts.put("vehicle", route.number());
      facts.put("order", order);
      facts.put("name", instance.label(call.stop()));
      facts.put("load", instance.showLoad(call.load()));
      facts.put("distance", instance.showDistance(call.distance()));
      if (order > 0) {
        facts.put("arrival", time(instance, call.arrival()));
      }
      if (call.stop() != Stops.DEPOT) {
        facts.put("wait", instance.showDuration(call.waiting()));
      }
      if (order <= route.size()) {
        facts.put("departure", time(instance, call.departure()));
      }
      all.add(facts);
    }
    return all;
  }

  /** Text on the clock, and otherwise a number. */
  static Object time(RoutingInstance instance, long time) {
    return instance.isOnClock() ? instance.showTime(time) : instance.showDuration(time);
  }
}
