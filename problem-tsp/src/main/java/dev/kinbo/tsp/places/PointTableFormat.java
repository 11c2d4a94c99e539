package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table of places: x and y for true distances, or lat and lon for great-circle kilometers. */
final class PointTableFormat extends Format<Places> {
  static final Column NAME =
      Column.optional(
          "name",
          "id",
          "label",
          "city",
          "place",
          "location",
          "stop",
          "site",
          "customer",
          "node",
          "point",
          "address",
          "nom",
          "nombre",
          "ort",
          "名前",
          "名称",
          "地名",
          "都市");
  private static final Column X =
      Column.required("x", "x coordinate", "x coord", "coord x", "pos x", "easting", "x座標");
  private static final Column Y =
      Column.required("y", "y coordinate", "y coord", "coord y", "pos y", "northing", "y座標");
  private static final Column Z = Column.optional("z", "z coordinate", "z coord", "pos z");
  private static final Column LATITUDE =
      Column.required("lat", "latitude", "latitud", "breitengrad", "緯度");
  private static final Column LONGITUDE =
      Column.required("lon", "longitude", "lng", "long", "longitud", "längengrad", "経度");

  /** Lines of two numbers, perhaps after a name or a count: a table that only lacks its header. */
  private static final Pattern BARE_POINTS =
      Pattern.compile(
          "([^,;\\n]{0,80}[,;])?[-\\d. ]{1,30}[,;][-\\d. ]{1,30}\\n"
              + "|(\\h*+(\\p{L}\\S{0,80}\\h++)?[-\\d.]{1,30}\\h++[-\\d.]{1,30}\\h*+\\n){3}"
              + "|\\h*+[01](\\h++\\S++){2}\\h*+\\n\\h*+[12](\\h++\\S++){2}\\h*+\\n\\h*+[23](\\h++\\S++){2}\\h*+\\n");

  PointTableFormat() {
    super("points", "A table with x,y or lat,lon, and perhaps names", Places.class);
  }

  @Override
  public Match detect(Source source) {
    if (source.hasTable(NAME, LATITUDE, LONGITUDE) || source.hasTable(NAME, X, Y, Z)) {
      return Match.CERTAIN;
    }
    // Reading bare points fails, but with a message that says what the header needs.
    return CoordinateCells.arePresent(source) || BARE_POINTS.matcher(source.head()).lookingAt()
        ? Match.PLAUSIBLE
        : Match.NO;
  }

  /** Whether the file is a table with coordinates. */
  static boolean hasPlaces(Source source) {
    return source.hasTable(NAME, LATITUDE, LONGITUDE)
        || source.hasTable(NAME, X, Y, Z)
        || CoordinateCells.arePresent(source);
  }

  /** The columns that {@link #read} looks for, with the names first. */
  static List<Column> columns() {
    return Stream.of(NAME, LATITUDE, LONGITUDE, X, Y, Z)
        .map(column -> new Column(column.headers(), false))
        .toList();
  }

  @Override
  public Places read(Source source, Context context) {
    boolean planar = source.hasTable(NAME, X, Y, Z);
    if (source.hasTable(NAME, LATITUDE, LONGITUDE)) {
      if (!planar) {
        return onGlobe(source, context);
      }
      if (!source.header(NAME, X, Y, Z).isChosen(X)) {
        context.note("Distances come from lat and lon. The columns x and y were ignored.");
        return onGlobe(source, context);
      }
    }
    if (planar) {
      return inSpace(source, context);
    }
    if (CoordinateCells.arePresent(source)) {
      return CoordinateCells.read(source, context);
    }
    // What follows fails, and names the column that is missing.
    if (source.hasTable(LATITUDE) || source.hasTable(LONGITUDE)) {
      return onGlobe(source, context);
    }
    if (source.hasTable(X) || source.hasTable(Y)) {
      return inSpace(source, context);
    }
    throw new InputException(
        source.name() + " has no header row. Start the table with one: x,y or lat,lon.");
  }

  private static Places onGlobe(Source source, Context context) {
    PlaceList listed = new PlaceList();
    for (Row row : source.table(NAME, LATITUDE, LONGITUDE)) {
      listed.addOnGlobe(
          row.text(NAME),
          row.decimal(LATITUDE).doubleValue(),
          row.decimal(LONGITUDE).doubleValue(),
          row::error);
    }
    return requireSome(listed, source).greatCircle(context);
  }

  private static Places inSpace(Source source, Context context) {
    Iterable<Row> rows = source.table(NAME, X, Y, Z);
    Header header = source.header(NAME, X, Y, Z);
    String unit = header.unit(X, Y, Z);
    PlaceList listed = new PlaceList();
    for (Row row : rows) {
      double z = row.has(Z) ? row.decimal(Z, unit).doubleValue() : 0;
      double[] point = {row.decimal(X, unit).doubleValue(), row.decimal(Y, unit).doubleValue(), z};
      listed.addInSpace(row.text(NAME), point, row::error);
    }
    Places places = requireSome(listed, source).euclidean(context);
    boolean isLength = !unit.isEmpty() && !unit.startsWith("deg") && !unit.equals("°");
    if (!header.isChosen(X) && !isLength) {
      DegreeLikeness.refuseAny(
          places.drawing().orElseThrow(), header.heading(X), header.heading(Y), source.name());
    }
    return isLength ? places.withUnit(unit) : places;
  }

  private static PlaceList requireSome(PlaceList listed, Source source) {
    if (listed.size() == 0) {
      throw new InputException(source.name() + " has a header, but no places below it.");
    }
    return listed;
  }
}
