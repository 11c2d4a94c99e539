package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Source;
import java.util.Collection;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The points of a GeoJSON file, as places to visit. */
final class GeoJsonPointsFormat extends Format<Places> {
  GeoJsonPointsFormat() {
    super("geojson", "The points of a GeoJSON file", Places.class);
  }

  @Override
  public Match detect(Source source) {
    boolean marked =
        source.head().stripLeading().startsWith("{")
            && Pattern.compile(
                    "\"type\"\\s*+:\\s*+\"(Feature(Collection)?|(Multi)?Point|GeometryCollection|LineString)\"")
                .matcher(source.head())
                .find();
    return marked ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Places read(Source source, Context context) {
    GeoJsonReader reader = new GeoJsonReader(source);
    List<String> ignored =
        reader.properties.stream().filter(key -> !reader.naming.contains(key)).toList();
    context.note(
        "The cities are the points%s, and distances are great-circle km.%s"
            .formatted(
                reader.naming.isEmpty() ? "" : ", named by " + quoteSome(reader.naming),
                ignored.isEmpty() ? "" : " Ignored properties: " + quoteSome(ignored) + "."));
    if (!reader.passedOver.isEmpty()) {
      context.warn(
          "%s: only points are visited. Features that were passed over: %s."
              .formatted(
                  source.name(),
                  reader.passedOver.entrySet().stream()
                      .map(kind -> kind.getValue() + " " + kind.getKey())
                      .collect(Collectors.joining(", "))));
    }
    List<String> weighty = ignored.stream().filter(reader.numeric::contains).toList();
    if (!weighty.isEmpty()) {
      context.warn(
          "%s: the solution takes no account of the amounts or times in %s."
              .formatted(source.name(), quoteSome(weighty)));
    }
    return reader.places.greatCircle(context);
  }

  private static String quoteSome(Collection<String> keys) {
    return Names.some(keys.stream().map(Names::quote).toList());
  }
}
