package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Points;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** A geographic route for maps (RFC 7946): one line, then a point for each stop in order. */
public final class GeoJsonFormat extends SolutionFormat<TspInstance, Route> {
  public GeoJsonFormat() {
    super("geojson", "A route between latitudes and longitudes, for maps", TspInstance.class);
  }

  @Override
  public boolean suits(TspInstance instance) {
    return instance.geographic();
  }

  @Override
  public void write(TspInstance instance, Route route, Sink sink) {
    Points places = instance.drawing().orElseThrow();
    List<List<Double>> path = new ArrayList<>();
    List<Object> features = new ArrayList<>();
    BigDecimal length = BigDecimal.ZERO;
    for (int step = 0; step < route.size(); step++) {
      int city = route.city(step);
      BigDecimal onward = RouteCsvFormat.distanceOnward(instance, route, step);
      length = length.add(onward);
      path.add(List.of(places.coordinate(city, 0), places.coordinate(city, 1)));
      features.add(
          feature(
              "Point",
              path.get(step),
              Map.of("order", step + 1, "name", instance.name(city), "to_next", onward)));
    }
    if (path.size() > 1) {
      if (instance.closed()) {
        path.add(path.get(0));
      }
      List<List<List<Double>>> parts = cutAtAntimeridian(path);
      Map<String, Object> total = Map.of("length", length);
      features.add(
          0,
          parts.size() == 1
              ? feature("LineString", path, total)
              : feature("MultiLineString", parts, total));
    }
    sink.json(sorted(Map.of("type", "FeatureCollection", "features", features)));
  }

  /** Uncut, a short hop across 180 degrees would be drawn around the whole world. */
  private static List<List<List<Double>>> cutAtAntimeridian(List<List<Double>> path) {
    List<List<List<Double>>> parts = new ArrayList<>();
    List<List<Double>> part = new ArrayList<>(List.of(path.get(0)));
    for (int step = 1; step < path.size(); step++) {
      List<Double> from = path.get(step - 1);
      List<Double> to = path.get(step);
      double around = 360 - Math.abs(to.get(0) - from.get(0));
      if (around < 180) {
        double edge = Math.copySign(180, from.get(0));
        double share = around == 0 ? 0 : Math.abs(edge - from.get(0)) / around;
        double latitude = from.get(1) + share * (to.get(1) - from.get(1));
        part.add(List.of(edge, latitude));
        parts.add(part);
        part = new ArrayList<>(List.of(List.of(-edge, latitude)));
      }
      part.add(to);
    }
    parts.add(part);
    return parts;
  }

  private static Object feature(String type, Object coordinates, Map<String, Object> properties) {
    Object geometry = sorted(Map.of("type", type, "coordinates", coordinates));
    return sorted(
        Map.of("type", "Feature", "geometry", geometry, "properties", sorted(properties)));
  }

  /** Map.of changes its order from run to run. Descending order puts the type first. */
  private static Map<String, Object> sorted(Map<String, Object> map) {
    return new TreeMap<>(map).descendingMap();
  }
}
