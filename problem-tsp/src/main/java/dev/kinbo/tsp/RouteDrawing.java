package dev.kinbo.tsp;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.tsp.places.Points;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Draws a route as arrows through its cities, and marks where it starts and ends. */
final class RouteDrawing {
  private RouteDrawing() {}

  static void draw(TspInstance instance, Route route, Canvas canvas) {
    Points given = instance.places().drawing().orElseGet(() -> onCircle(route));
    Points places = instance.places().geographic() ? given.acrossDateLine() : given;
    double squeeze = instance.places().geographic() ? widthOfOneDegree(places) : 1;
    int stops = route.size() + (instance.closed() ? 1 : 0);
    double[] x = new double[stops];
    double[] y = new double[stops];
    Arrays.setAll(x, step -> squeeze * places.coordinate(route.city(step % route.size()), 0));
    Arrays.setAll(y, step -> places.coordinate(route.city(step % route.size()), 1));
    canvas.arrows(x, y, 0);
    for (int step = 0; step < route.size(); step++) {
      canvas.dot(x[step], y[step], instance.name(route.city(step)));
    }
    if (route.size() > 0) {
      canvas.landmark(x[0], y[0], "Start: " + instance.name(route.city(0)));
    }
    if (!instance.closed() && stops > 1) {
      canvas.landmark(x[stops - 1], y[stops - 1], "End: " + instance.name(route.city(stops - 1)));
    }
    if (instance.places().drawing().isEmpty()) {
      canvas.caption("The file has no coordinates, so the cities stand on a circle, clockwise.");
    }
  }

  /** A degree of longitude, in degrees of latitude, at the cities' mean latitude. */
  private static double widthOfOneDegree(Points places) {
    double latitude =
        IntStream.range(0, places.size()).mapToDouble(city -> places.coordinate(city, 1)).sum();
    return Math.max(0.1, Math.cos(Math.toRadians(latitude / places.size())));
  }

  private static Points onCircle(Route route) {
    double[] x = new double[route.size()];
    double[] y = new double[route.size()];
    for (int step = 0; step < route.size(); step++) {
      x[route.city(step)] = Math.sin(2 * Math.PI * step / route.size());
      y[route.city(step)] = Math.cos(2 * Math.PI * step / route.size());
    }
    return Points.of(x, y);
  }
}
