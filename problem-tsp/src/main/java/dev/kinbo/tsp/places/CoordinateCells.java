package dev.kinbo.tsp.places;

import static dev.kinbo.tsp.places.PointTableFormat.NAME;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reads a table that has both of a place's coordinates in one cell, as copied from a web map. */
final class CoordinateCells {
  private static final Column COORDINATES =
      Column.required(
          "coordinates",
          "coordinate",
          "coords",
          "lat lon",
          "lat long",
          "lat lng",
          "latitude longitude",
          "lon lat",
          "long lat",
          "lng lat",
          "longitude latitude",
          "x y",
          "gps",
          "geolocation",
          "wkt",
          "geometry",
          "position",
          "location",
          "koordinaten");

  /** In the order in which they are tried, since a comma may also be a decimal mark. */
  private static final List<String> SEPARATORS = List.of(";", ", ", " ", ",", "/");

  private static final int LONGEST_CELL = 120;

  /**
   * A cell's two numbers.
   *
   * @param eastFirst whether the cell says that it starts with the longitude
   */
  private record Pair(Row row, double first, double second, boolean eastFirst) {}

  private CoordinateCells() {}

  static boolean arePresent(Source source) {
    if (!source.hasTable(COORDINATES, NAME)) {
      return false;
    }
    try {
      Iterator<Row> rows = source.header(COORDINATES, NAME).preview().iterator();
      return rows.hasNext() && parse(rows.next()).isPresent();
    } catch (InputException malformed) {
      return true; // Reading will say where.
    }
  }

  static Places read(Source source, Context context) {
    List<Pair> pairs = new ArrayList<>();
    for (Row row : source.table(COORDINATES, NAME)) {
      pairs.add(
          parse(row)
              .orElseThrow(
                  () ->
                      row.error(
                          "coordinates must be two numbers, as in \"46.95, 7.45\", not "
                              + Names.quote(row.text(COORDINATES))
                              + ".")));
    }
    String heading = source.header(COORDINATES, NAME).heading(COORDINATES);
    String key = heading.toLowerCase(Locale.ROOT).replaceAll("\\P{L}", "");
    PlaceList places = new PlaceList();
    if (key.endsWith("xy") || (!key.contains("lat") && !mayBeDegrees(pairs))) {
      context.warn(
          "%s: '%s' was taken as x and y on a plane. If it holds degrees, head it 'lat, lon' or 'lon, lat'."
              .formatted(source.name(), heading));
      pairs.forEach(
          pair ->
              places.addInSpace(
                  pair.row.text(NAME), new double[] {pair.first, pair.second, 0}, pair.row::error));
      return places.euclidean(context);
    }
    boolean eastFirst =
        key.contains("lat")
            ? key.matches(".*(lon|lng).*lat.*")
            : pairs.stream().anyMatch(pair -> Math.abs(pair.first) > 90);
    for (Pair pair : pairs) {
      boolean swapped = eastFirst || pair.eastFirst;
      places.addOnGlobe(
          pair.row.text(NAME),
          swapped ? pair.second : pair.first,
          swapped ? pair.first : pair.second,
          pair.row::error);
    }
    context.note(
        "'%s' was read as %s."
            .formatted(
                heading,
                eastFirst || pairs.get(0).eastFirst
                    ? "longitude, then latitude"
                    : "latitude, then longitude"));
    return places.greatCircle(context);
  }

  private static boolean mayBeDegrees(List<Pair> pairs) {
    double first = pairs.stream().mapToDouble(pair -> Math.abs(pair.first)).max().orElse(0);
    double second = pairs.stream().mapToDouble(pair -> Math.abs(pair.second)).max().orElse(0);
    return Math.max(first, second) <= 180
        && Math.min(first, second) <= 90
        && pairs.stream().anyMatch(pair -> pair.first % 1 != 0 || pair.second % 1 != 0);
  }

  private static Optional<Pair> parse(Row row) {
    String cell = row.text(COORDINATES);
    if (cell.length() > LONGEST_CELL) {
      return Optional.empty();
    }
    boolean wellKnownText = cell.regionMatches(true, 0, "POINT", 0, 5);
    String text = cell.replaceAll("(?i)^(POINT)?\\s*[(\\[]|[)\\]]$", "").strip();
    for (String separator : SEPARATORS) {
      for (int at = text.indexOf(separator); at > 0; at = text.indexOf(separator, at + 1)) {
        String left = text.substring(0, at).strip();
        Optional<BigDecimal> first = row.numberIn(left);
        Optional<BigDecimal> second = row.numberIn(text.substring(at + 1).strip());
        if (first.isPresent() && second.isPresent()) {
          boolean eastFirst = wellKnownText || left.matches("[EW].*|.*[EW]");
          return Optional.of(
              new Pair(row, first.get().doubleValue(), second.get().doubleValue(), eastFirst));
        }
      }
    }
    return Optional.empty();
  }
}
