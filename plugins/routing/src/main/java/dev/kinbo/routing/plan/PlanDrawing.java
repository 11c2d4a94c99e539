package dev.kinbo.routing.plan;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Schedule.Call;
import dev.kinbo.tsp.places.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** Draws a plan, or one of its routes: arrows of one color for each, from the depot. */
public final class PlanDrawing {
  private final Plan plan;
  private final RoutingInstance instance;

  // The depot's, then each stop's.
  private final double[] x;
  private final double[] y;

  /** Colors repeat, so they are dealt around the depot, and neighbors differ. */
  private final int[] colorOfVehicle;

  public PlanDrawing(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
    x = new double[instance.count() + 1];
    y = new double[instance.count() + 1];
    if (hasCoordinates()) {
      placeByCoordinates();
    } else {
      placeOnCircle();
    }
    colorOfVehicle = new int[plan.vehicles().size()];
    List<Route> around =
        plan.routes().stream().sorted(Comparator.comparingDouble(this::bearing)).toList();
    for (int color = 0; color < around.size(); color++) {
      colorOfVehicle[around.get(color).part()] = color;
    }
  }

  public void drawAll(Canvas canvas) {
    for (Route route : plan.routes()) {
      drawPath(route, canvas);
      route.stops().forEach(stop -> dot(canvas, stop, "vehicle " + route.number()));
    }
    plan.skipped().forEach(stop -> dot(canvas, stop, "skipped"));
    drawDepot(canvas);
    canvas.caption(
        "Routes: %s.%s"
            .formatted(
                plan.routes().size(),
                plan.skipped().isEmpty() ? "" : " Stops on no line are skipped."));
    if (!hasCoordinates()) {
      canvas.caption("The file has no coordinates, so the stops stand on a circle, clockwise.");
    }
  }

  /** Numbers named stops as the timetable does. With no coordinates there is nothing to show. */
  void drawOne(Route route, Canvas canvas) {
    if (!hasCoordinates()) {
      return;
    }
    drawPath(route, canvas);
    for (int position = 0; position < route.size(); position++) {
      int stop = route.get(position);
      String order = instance.isNumbered() ? "" : (position + 1) + ": ";
      canvas.dot(x[stop + 1], y[stop + 1], order + instance.name(stop));
    }
    drawDepot(canvas);
  }

  private boolean hasCoordinates() {
    return instance.places().drawing().isPresent();
  }

  private void placeByCoordinates() {
    Points points = instance.places().drawing().orElseThrow();
    // A degree of longitude narrows toward the poles.
    double squeeze =
        instance.places().geographic()
            ? Math.max(0.1, Math.cos(Math.toRadians(points.coordinate(0, 1))))
            : 1;
    Arrays.setAll(x, node -> squeeze * points.coordinate(node, 0));
    Arrays.setAll(y, node -> points.coordinate(node, 1));
  }

  private void placeOnCircle() {
    List<Integer> stops = new ArrayList<>();
    plan.routes().forEach(route -> stops.addAll(route.stops()));
    stops.addAll(plan.skipped());
    for (int step = 0; step < stops.size(); step++) {
      x[stops.get(step) + 1] = Math.sin(2 * Math.PI * step / stops.size());
      y[stops.get(step) + 1] = Math.cos(2 * Math.PI * step / stops.size());
    }
  }

  private void drawPath(Route route, Canvas canvas) {
    List<Call> path = plan.calls(route);
    canvas.arrows(along(path, x), along(path, y), colorOfVehicle[route.part()]);
  }

  private void drawDepot(Canvas canvas) {
    canvas.landmark(x[0], y[0], "Depot: " + instance.name(DEPOT));
  }

  private double bearing(Route route) {
    return Math.atan2(
        route.stops().stream().mapToDouble(stop -> y[stop + 1] - y[0]).sum(),
        route.stops().stream().mapToDouble(stop -> x[stop + 1] - x[0]).sum());
  }

  private void dot(Canvas canvas, int stop, String remark) {
    canvas.dot(x[stop + 1], y[stop + 1], instance.name(stop) + " (" + remark + ")");
  }

  private static double[] along(List<Call> path, double[] axis) {
    return path.stream().mapToDouble(call -> axis[call.stop() + 1]).toArray();
  }
}
