package dev.kinbo.tsp.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Points;
import java.math.BigDecimal;

/** A geographic route for navigation devices (GPX 1.1): the stops as waypoints, and as a route. */
public final class GpxFormat extends RouteFormat {
  public GpxFormat() {
    super("gpx", "A route between latitudes and longitudes, for navigation");
  }

  @Override
  public boolean suits(TspInstance instance) {
    return instance.geographic();
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    sink.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    sink.line(
        "<gpx version=\"1.1\" creator=\"Kinbo\" xmlns=\"http://www.topografix.com/GPX/1/1\">");
    for (int step = 0; step < route.size(); step++) {
      sink.line("  " + point("wpt", instance, route.city(step)));
    }
    sink.line("  <rte>");
    int stops = route.size() + (instance.closed() && route.size() > 1 ? 1 : 0);
    for (int step = 0; step < stops; step++) {
      sink.line("    " + point("rtept", instance, route.city(step % route.size())));
    }
    sink.line("  </rte>");
    sink.line("</gpx>");
  }

  private static String point(String element, TspInstance instance, int city) {
    Points places = instance.drawing().orElseThrow();
    return "<%s lat=\"%s\" lon=\"%s\"><name>%s</name></%s>"
        .formatted(
            element,
            BigDecimal.valueOf(places.coordinate(city, 1)).toPlainString(),
            BigDecimal.valueOf(places.coordinate(city, 0)).toPlainString(),
            escape(instance.name(city)),
            element);
  }

  /** XML has no way at all to write most control characters. */
  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "&#10;")
        .replaceAll("[\\x00-\\x1f\\ufffe\\uffff&&[^\\t]]", " ");
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    GpxReader reader = new GpxReader(source);
    Places places =
        reader.routePoints.size() > 0 ? reader.routePoints.withoutReturn() : reader.waypoints;
    ListedStops stops = new ListedStops(instance);
    places.addTo(stops, message -> new InputException(source.name() + ": " + message));
    return stops;
  }
}
