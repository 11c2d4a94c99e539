package dev.kinbo.tsp.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of the points in a GeoJSON file (RFC 7946). */
final class GeoJsonReader {
  private final String file;
  final Places places = new Places();

  /** How many features of each other kind were passed over. */
  final Map<String, Integer> passedOver = new TreeMap<>();

  /** The properties that points have, and those of them that gave names. */
  final Set<String> properties = new LinkedHashSet<>();

  final Set<String> naming = new LinkedHashSet<>();

  private int features;

  GeoJsonReader(Source source) {
    file = source.name();
    take(source.json(), "");
    if (places.size() == 0) {
      throw new InputException(
          file + " has no points. Save each stop as a Point; lines and polygons are not read.");
    }
  }

  private void take(@Nullable Object value, String name) {
    if (!(value instanceof Map<?, ?> object && object.get("type") instanceof String type)) {
      throw error("expected an object with a \"type\".");
    }
    switch (type) {
      case "FeatureCollection" -> list(object, "features").forEach(feature -> take(feature, ""));
      case "Feature" -> takeFeature(object);
      case "GeometryCollection" -> list(object, "geometries").forEach(part -> take(part, name));
      case "MultiPoint" -> list(object, "coordinates").forEach(point -> add(point, name));
      case "Point" -> add(object.get("coordinates"), name);
      default -> passedOver.merge(CityNames.quote(String.valueOf(type)), 1, Integer::sum);
    }
  }

  private void takeFeature(Map<?, ?> feature) {
    features++;
    if (feature.get("geometry") == null) {
      passedOver.merge("with no geometry", 1, Integer::sum);
      return;
    }
    Map<?, ?> own = feature.get("properties") instanceof Map<?, ?> map ? map : Map.of();
    String key =
        Stream.concat(Stream.of("name", "title"), PointTableFormat.NAME.headers().stream())
            .flatMap(
                heading ->
                    own.keySet().stream()
                        .map(String::valueOf)
                        .filter(each -> isNameKey(each, heading)))
            .filter(each -> !text(own.get(each)).isEmpty())
            .findFirst()
            .orElse(null);
    int before = places.size();
    take(feature.get("geometry"), text(key == null ? feature.get("id") : own.get(key)));
    if (places.size() > before) {
      own.keySet().forEach(each -> properties.add(String.valueOf(each)));
      if (key != null) {
        naming.add(key);
      }
    }
  }

  /** As with headings, "stop_name" serves for "name". */
  private static boolean isNameKey(String key, String heading) {
    int start = key.length() - heading.length();
    return key.regionMatches(true, start, heading, 0, heading.length())
        && (start == 0 || !Character.isLetter(key.charAt(start - 1)));
  }

  private static String text(@Nullable Object value) {
    return value instanceof String || value instanceof Number ? value.toString().strip() : "";
  }

  private void add(@Nullable Object position, String name) {
    if (!(position instanceof List<?> axes
        && axes.size() >= 2
        && axes.get(0) instanceof Number longitude
        && axes.get(1) instanceof Number latitude)) {
      throw error("a point's \"coordinates\" must be two numbers, as in [longitude, latitude].");
    }
    places.addOnGlobe(name, latitude.doubleValue(), longitude.doubleValue(), this::error);
  }

  private List<?> list(Map<?, ?> object, String key) {
    if (!(object.get(key) instanceof List<?> list)) {
      throw error("expected a list called \"" + key + "\".");
    }
    return list;
  }

  private InputException error(String message) {
    return new InputException(
        file + (features == 0 ? "" : ", feature " + features) + ": " + message);
  }
}
