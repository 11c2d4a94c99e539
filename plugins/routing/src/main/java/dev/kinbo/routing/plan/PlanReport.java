package dev.kinbo.routing.plan;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Report;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.List;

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
      Timetable timetable = new Timetable(plan, route, figures);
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
    return List.of("skipped", "", "", "", "", names(plan.instance(), plan.skipped()));
  }

  private static String names(RoutingInstance instance, List<Integer> stops) {
    return stops.stream().map(instance::name).collect(joining(", "));
  }
}
