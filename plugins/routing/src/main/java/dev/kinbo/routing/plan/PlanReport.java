package dev.kinbo.routing.plan;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Report;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.List;
import java.util.stream.IntStream;

/** Shows a plan: all routes at a glance, then a page for each driver. */
public final class PlanReport {
  private PlanReport() {}

  public static void write(Plan plan, Report report) {
    RoutingInstance instance = plan.instance();
    Figures figures = new Figures(instance, report.unitOf("demand"));
    PlanDrawing drawing = new PlanDrawing(plan);
    List<Route> routes = plan.routes();
    report.picture(drawing::drawAll);
    report.table(
        "Routes",
        List.of(
            "Vehicle",
            "Start",
            "End",
            figures.ofLoad("Load"),
            figures.ofDistance("Distance"),
            "Stops"),
        routes.size() + (plan.skipped().isEmpty() ? 0 : 1),
        row ->
            row < routes.size() ? routeRow(instance, routes.get(row), figures) : skippedRow(plan));
    for (Route route : routes) {
      report.page("Vehicle " + route.number());
      Timetable timetable = new Timetable(instance, route, figures);
      report.text(timetable.summary());
      report.picture(canvas -> drawing.drawOne(route, canvas));
      timetable.addTo(report);
    }
  }

  private static List<?> routeRow(RoutingInstance instance, Route route, Figures figures) {
    Schedule schedule = Schedule.of(instance, route);
    return List.of(
        route.number(),
        figures.time(schedule.start()),
        figures.time(schedule.end()),
        figures.load(schedule.load()),
        figures.distance(schedule.distance()),
        names(instance, route.stops()));
  }

  private static List<?> skippedRow(Plan plan) {
    IntStream stops = plan.skipped().stream().mapToInt(Integer::intValue);
    return List.of("skipped", "", "", "", "", names(plan.instance(), stops));
  }

  private static String names(RoutingInstance instance, IntStream stops) {
    return stops.mapToObj(instance::name).collect(joining(", "));
  }
}
