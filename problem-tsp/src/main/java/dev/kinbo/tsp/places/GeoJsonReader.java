package dev.kinbo.tsp.places;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Source;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One reading of the points in a GeoJSON file (RFC 7946). */
final class GeoJsonReader {
  private static final Pattern AMOUNT_OR_TIME = Pattern.compile("[\\d.,]++|.*\\d:\\d\\d.*");

  /** A collection, a feature or a geometry. How deep the coordinates nest depends on the type. */
  record Element(
      String type,
      @Nullable List<Element> features,
      @Nullable Element geometry,
      @Nullable List<Element> geometries,
      @Nullable Object coordinates,
      @Nullable Object properties,
      @Nullable Object id) {}

  private final String file;
  final PlaceList places = new PlaceList();

  /** How many features of each other kind were passed over. */
  final Map<String, Integer> passedOver = new TreeMap<>();

  /** The properties that points have, and those of them that gave names. */
  final Set<String> properties = new LinkedHashSet<>();

  final Set<String> naming = new LinkedHashSet<>();

  /** The properties that hold a number or a time somewhere, and so may state a need. */
  final Set<String> numeric = new HashSet<>();

  private int features;

  GeoJsonReader(Source source) {
    file = source.name();
    take(source.json(Element.class), "");
    if (places.size() == 0) {
      throw new InputException(
          file + " has no points. Save each stop as a Point; lines and polygons are not read.");
    }
  }

  private void take(Element element, String name) {
    switch (element.type()) {
      case "FeatureCollection" ->
          list(element.features(), "features").forEach(each -> take(each, ""));
      case "Feature" -> takeFeature(element);
      case "GeometryCollection" ->
          list(element.geometries(), "geometries").forEach(each -> take(each, name));
      case "MultiPoint" ->
          list(element.coordinates() instanceof List<?> points ? points : null, "coordinates")
              .forEach(each -> add(each, name));
      case "Point" -> add(element.coordinates(), name);
      default -> passedOver.merge(Names.quote(element.type()), 1, Integer::sum);
    }
  }

  private void takeFeature(Element feature) {
    features++;
    if (feature.geometry() == null) {
      passedOver.merge("with no geometry", 1, Integer::sum);
      return;
    }
    Map<?, ?> own = feature.properties() instanceof Map<?, ?> map ? map : Map.of();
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
    take(feature.geometry(), text(key == null ? feature.id() : own.get(key)));
    if (places.size() > before) {
      own.forEach(
          (each, value) -> {
            properties.add(String.valueOf(each));
            if (AMOUNT_OR_TIME.matcher(text(value)).matches()) {
              numeric.add(String.valueOf(each));
            }
          });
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

  private <T> List<T> list(@Nullable List<T> list, String key) {
    if (list == null) {
      throw error("expected a list called \"" + key + "\".");
    }
    return list;
  }

  private InputException error(String message) {
    return new InputException(
        file + (features == 0 ? "" : ", feature " + features) + ": " + message);
  }
}
