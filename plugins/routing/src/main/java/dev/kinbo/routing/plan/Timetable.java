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
  private final List<Call> calls;

  Timetable(Plan plan, Route route, Figures figures) {
    instance = plan.instance();
    this.route = route;
    this.figures = figures;
    calls = plan.calls(route);
  }

  String summary() {
    String length = figures.distance(calls.get(calls.size() - 1).distance()).toPlainString();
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
        calls.size(),
        this::row);
  }

  private List<?> row(int step) {
    Call call = calls.get(step);
    int stop = call.stop();
    boolean arrives = step > 0;
    boolean leaves = step <= route.size();
    BigDecimal wait = figures.duration(call.waiting());
    return List.of(
        stop == DEPOT ? "" : step,
        instance.name(stop),
        stop == DEPOT ? "" : figures.window(stop),
        arrives ? figures.time(call.arrival()) : "",
        wait.signum() > 0 ? wait : "",
        leaves ? figures.time(call.departure()) : "",
        stop == DEPOT ? "" : figures.load(instance.demand(stop)),
        leaves ? figures.load(call.load()) : "",
        arrives ? leg(calls.get(step - 1).stop(), stop) : "",
        arrives && call.arrival() > instance.closes(stop) ? "late" : "");
  }

  private Object leg(int from, int to) {
    return instance.hasRoad(from, to) ? figures.distance(instance.distance(from, to)) : "no road";
  }
}
