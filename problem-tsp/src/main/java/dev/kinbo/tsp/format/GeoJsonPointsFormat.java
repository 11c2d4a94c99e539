package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The points of a GeoJSON file, as places to visit. */
public final class GeoJsonPointsFormat extends Format<TspInstance> {
  public GeoJsonPointsFormat() {
    super("geojson", "The points of a GeoJSON file", TspInstance.class);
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
  public TspInstance read(Source source, Context context) {
    GeoJsonReader reader = new GeoJsonReader(source);
    List<String> ignored =
        reader.properties.stream().filter(key -> !reader.naming.contains(key)).toList();
    context.note(
        "The cities are the points%s, and distances are great-circle km.%s"
            .formatted(
                reader.naming.isEmpty() ? "" : ", named by " + CityNames.quoteSome(reader.naming),
                ignored.isEmpty()
                    ? ""
                    : " Ignored properties: " + CityNames.quoteSome(ignored) + "."));
    if (!reader.passedOver.isEmpty()) {
      context.warn(
          "%s: only points are visited. Features that were passed over: %s."
              .formatted(
                  source.name(),
                  reader.passedOver.entrySet().stream()
                      .map(kind -> kind.getValue() + " " + kind.getKey())
                      .collect(Collectors.joining(", "))));
    }
    RoutingColumns.warnOfAnyAmong(ignored, source.name(), context);
    return reader.places.greatCircle(context);
  }
}
