package dev.kinbo.routing.plan;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.api.io.Report;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Schedule.Call;
import java.math.BigDecimal;
import java.util.List;

/** One route for its driver: a row for the start, for each stop and for the return. */
final class Timetable {
  private final RoutingInstance instance;
  private final Route route;
  private final Figures figures;
  private final Schedule schedule;

  Timetable(RoutingInstance instance, Route route, Figures figures) {
    this.instance = instance;
    this.route = route;
    this.figures = figures;
    schedule = Schedule.of(instance, route);
  }

  String summary() {
    String length = figures.distance(schedule.distance()).toPlainString();
    return "%s %s, over a distance of %s."
        .formatted(
            route.size(),
            route.size() == 1 ? "stop" : "stops",
            (length + " " + instance.places().unit()).strip());
  }

  void addTo(Report report) {
    report.table(
        "Timetable",
        List.of(
            "No.",
            "Stop",
            "Window",
            "Arrive",
            figures.ofDuration("Wait"),
            "Leave",
            figures.ofLoad("Unload"),
            "On board",
            figures.ofDistance("Leg"),
            "Fault"),
        route.size() + (instance.fleet().returns() ? 2 : 1),
        row -> row == 0 ? start() : row <= route.size() ? stop(row - 1) : end());
  }

  private List<?> start() {
    Object leaves = figures.time(schedule.start());
    return List.of(
        "", instance.name(DEPOT), "", "", "", leaves, "", figures.load(schedule.load()), "", "");
  }

  private List<?> stop(int position) {
    Call call = schedule.calls().get(position);
    BigDecimal wait = figures.duration(call.waiting());
    return List.of(
        position + 1,
        instance.name(call.stop()),
        figures.window(call.stop()),
        figures.time(call.arrival()),
        wait.signum() > 0 ? wait : "",
        figures.time(call.departure()),
        figures.load(instance.demand(call.stop())),
        figures.load(call.load()),
        leg(position == 0 ? DEPOT : route.get(position - 1), call.stop()),
        lateness(call.stop(), call.arrival()));
  }

  private List<?> end() {
    Object arrives = figures.time(schedule.end());
    Object leg = leg(route.get(route.size() - 1), DEPOT);
    return List.of(
        "",
        instance.name(DEPOT),
        "",
        arrives,
        "",
        "",
        "",
        "",
        leg,
        lateness(DEPOT, schedule.end()));
  }

  private Object leg(int from, int to) {
    return instance.hasRoad(from, to) ? figures.distance(instance.distance(from, to)) : "no road";
  }

  private String lateness(int stop, long arrival) {
    return arrival > instance.closes(stop) ? "late" : "";
  }
}
