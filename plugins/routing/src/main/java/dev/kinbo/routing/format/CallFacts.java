package dev.kinbo.routing.format;

import dev.kinbo.routing.Stops;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Route;
import dev.kinbo.routing.plan.Schedule;
import dev.kinbo.routing.plan.Schedule.Call;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the CSV and the GeoJSON say of a vehicle at a stop, in the file's units. */
final class CallFacts {
  static final List<String> KEYS =
      List.of("vehicle", "order", "name", "arrival", "wait", "departure", "load", "distance");

  private CallFacts() {}

  static Map<String, Object> atStart(RoutingInstance instance, Route route, Schedule schedule) {
    Map<String, Object> facts = identify(instance, route, 0, Stops.DEPOT);
    facts.put("departure", time(instance, schedule.start()));
    facts.put("load", instance.showLoad(schedule.load()));
    facts.put("distance", 0);
    return facts;
  }

  static Map<String, Object> atReturn(RoutingInstance instance, Route route, Schedule schedule) {
    Map<String, Object> facts = identify(instance, route, route.size() + 1, Stops.DEPOT);
    facts.put("arrival", time(instance, schedule.end()));
    facts.put("load", 0);
    facts.put("distance", instance.showDistance(schedule.distance()));
    return facts;
  }

  static Map<String, Object> atStop(
      RoutingInstance instance, Route route, Schedule schedule, int position) {
    Call call = schedule.calls().get(position);
    Map<String, Object> facts = identify(instance, route, position + 1, call.stop());
    facts.put("arrival", time(instance, call.arrival()));
    facts.put("wait", instance.showDuration(call.waiting()));
    facts.put("departure", time(instance, call.departure()));
    facts.put("load", instance.showLoad(call.load()));
    facts.put("distance", instance.showDistance(call.distance()));
    return facts;
  }

  private static Map<String, Object> identify(
      RoutingInstance instance, Route route, int order, int stop) {
    return new HashMap<>(
        Map.of("vehicle", route.number(), "order", order, "name", instance.label(stop)));
  }

  /** Text on the clock, and otherwise a number. */
  static Object time(RoutingInstance instance, long time) {
    return instance.isOnClock() ? instance.showTime(time) : instance.showDuration(time);
  }
}
