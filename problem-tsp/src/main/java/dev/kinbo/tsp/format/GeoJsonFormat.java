package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.GeoJson;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Points;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A geographic route for maps (RFC 7946): one line, then a point for each stop in order. */
public final class GeoJsonFormat extends RouteFormat {
  public GeoJsonFormat() {
    super("geojson", "A route between latitudes and longitudes, for maps");
  }

  @Override
  public boolean suits(TspInstance instance) {
    return instance.places().geographic();
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    Points places = instance.places().drawing().orElseThrow();
    List<List<Double>> path = new ArrayList<>();
    List<Object> features = new ArrayList<>();
    BigDecimal length = BigDecimal.ZERO;
    for (int step = 0; step < route.size(); step++) {
      int city = route.city(step);
      BigDecimal onward = RouteCsvFormat.distanceOnward(instance, route, step);
      length = length.add(onward);
      path.add(List.of(places.coordinate(city, 0), places.coordinate(city, 1)));
      features.add(
          GeoJson.point(
              path.get(step),
              Map.of("order", step + 1, "name", instance.name(city), "to_next", onward)));
    }
    if (path.size() > 1) {
      if (instance.closed()) {
        path.add(path.get(0));
      }
      features.add(0, GeoJson.line(path, Map.of("length", length)));
    }
    sink.json(GeoJson.collection(features));
  }

  @Override
  ListedStops readStops(TspInstance instance, Source source) {
    return ListedStops.of(PlaceFiles.listedInGeoJson(source), instance, source.name());
  }
}
