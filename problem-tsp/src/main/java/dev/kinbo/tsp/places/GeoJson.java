package dev.kinbo.tsp.places;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Builds GeoJSON (RFC 7946) for a sink. A position is a longitude, then a latitude. */
public final class GeoJson {
  private GeoJson() {}

  public static Object point(List<Double> position, Map<String, Object> properties) {
    return feature("Point", position, properties);
  }

  /** A line through two or more positions. */
  public static Object line(List<List<Double>> path, Map<String, Object> properties) {
    List<List<List<Double>>> parts = cutAtAntimeridian(path);
    return parts.size() == 1
        ? feature("LineString", path, properties)
        : feature("MultiLineString", parts, properties);
  }

  public static Object collection(List<Object> features) {
    return sorted(Map.of("type", "FeatureCollection", "features", features));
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
