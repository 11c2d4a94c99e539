package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.XmlWriter;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.math.BigDecimal;

/** A geographic route for navigation devices (GPX 1.1): the stops as waypoints, and as a route. */
public final class GpxFormat extends RouteFormat {
  public GpxFormat() {
    super("gpx", "A route between latitudes and longitudes, for navigation");
  }

  @Override
  public boolean suits(TspInstance instance) {
    return instance.places().geographic();
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    sink.line("<?xml version=\"1.0\" encoding=\"UTF-8\"?>");
    XmlWriter xml = new XmlWriter(sink);
    xml.start("gpx").with("version", "1.1").with("creator", "Kinbo");
    xml.with("xmlns", "http://www.topografix.com/GPX/1/1").endLine();
    for (int step = 0; step < route.size(); step++) {
      writePoint("wpt", instance.places(), route.city(step), xml.text("  "));
    }
    xml.text("  ").start("rte").endLine();
    int stops = route.size() + (instance.closed() && route.size() > 1 ? 1 : 0);
    for (int step = 0; step < stops; step++) {
      writePoint("rtept", instance.places(), route.city(step % route.size()), xml.text("    "));
    }
    xml.text("  ").end().endLine();
    xml.end().endLine();
  }

  private static void writePoint(String element, Places places, int city, XmlWriter xml) {
    Points points = places.drawing().orElseThrow();
    xml.start(element)
        .with("lat", BigDecimal.valueOf(points.coordinate(city, 1)).toPlainString())
        .with("lon", BigDecimal.valueOf(points.coordinate(city, 0)).toPlainString());
    // A reader would turn a carriage return into a line break.
    xml.start("name").text(places.name(city).replace('\r', ' ')).end();
    xml.end().endLine();
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    return ListedStops.of(PlaceFiles.listedInGpx(source), instance, source.name());
  }
}
