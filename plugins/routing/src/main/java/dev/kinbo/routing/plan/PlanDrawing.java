package dev.kinbo.routing.plan;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.routing.instance.Places;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/** Draws a plan: a line of its own color for each route, and a square for the depot. */
public final class PlanDrawing {
  /** The side of the depot's square, as a share of the picture's. */
  private static final double DEPOT_SIDE = 0.02;

  private final Plan plan;
  private final RoutingInstance instance;

  // The depot's, then each stop's.
  private final double[] x;
  private final double[] y;

  private PlanDrawing(Plan plan) {
    this.plan = plan;
    instance = plan.instance();
    x = new double[instance.count() + 1];
    y = new double[instance.count() + 1];
  }

  public static void draw(Plan plan, Canvas canvas) {
    PlanDrawing drawing = new PlanDrawing(plan);
    if (plan.instance().places().coordinates().isPresent()) {
      drawing.placeByCoordinates();
    } else {
      drawing.placeOnCircle();
      canvas.caption("The file has no coordinates, so the stops stand on a circle, clockwise.");
    }
    drawing.drawOn(canvas);
  }

  private void placeByCoordinates() {
    Places places = instance.places();
    // A degree of longitude narrows toward the poles.
    double squeeze =
        places.geographic()
            ? Math.max(0.1, Math.cos(Math.toRadians(places.coordinate(DEPOT, 1))))
            : 1;
    Arrays.setAll(x, node -> squeeze * places.coordinate(node - 1, 0));
    Arrays.setAll(y, node -> places.coordinate(node - 1, 1));
  }

  private void placeOnCircle() {
    int[] stops =
        IntStream.concat(
                plan.routes().stream().flatMapToInt(Route::stops),
                plan.skipped().stream().mapToInt(Integer::intValue))
            .toArray();
    for (int step = 0; step < stops.length; step++) {
      x[stops[step] + 1] = Math.sin(2 * Math.PI * step / stops.length);
      y[stops[step] + 1] = Math.cos(2 * Math.PI * step / stops.length);
    }
  }

  private void drawOn(Canvas canvas) {
    int color = 0;
    for (Route route :
        plan.routes().stream().sorted(Comparator.comparingDouble(this::bearing)).toList()) {
      int[] path = plan.path(route);
      canvas.line(along(path, x), along(path, y), color++);
      route.stops().forEach(stop -> dot(canvas, stop, "vehicle " + route.number()));
    }
    plan.skipped().forEach(stop -> dot(canvas, stop, "skipped"));
    double side = DEPOT_SIDE * Math.max(extent(x), extent(y));
    canvas.box(x[0] - side / 2, y[0] - side / 2, side, side, Canvas.NEUTRAL, instance.name(DEPOT));
    canvas.caption(
        "Routes: %s. The square is the depot.%s"
            .formatted(
                plan.routes().size(),
                plan.skipped().isEmpty() ? "" : " Stops on no line are skipped."));
  }

  /** Colors repeat, so they are dealt around the depot, and neighbors differ. */
  private double bearing(Route route) {
    return Math.atan2(
        route.stops().mapToDouble(stop -> y[stop + 1] - y[0]).sum(),
        route.stops().mapToDouble(stop -> x[stop + 1] - x[0]).sum());
  }

  private void dot(Canvas canvas, int stop, String remark) {
    canvas.dot(x[stop + 1], y[stop + 1], instance.name(stop) + " (" + remark + ")");
  }

  private static double[] along(int[] path, double[] axis) {
    return IntStream.of(path).mapToDouble(stop -> axis[stop + 1]).toArray();
  }

  private static double extent(double[] axis) {
    DoubleSummaryStatistics range = Arrays.stream(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }
}
