package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Distance;
import dev.kinbo.tsp.metric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A table of places: x and y for true distances, or lat and lon for great-circle kilometers. */
public final class PointTableFormat extends Format<TspInstance> {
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

  /** Two delimited numbers, perhaps after a name: a table that only lacks its header. */
  private static final Pattern BARE_POINT =
      Pattern.compile("([^,;\n]{0,80}[,;])?[-\\d. ]{1,30}[,;][-\\d. ]{1,30}\n");

  /** The Earth's mean radius in kilometers. */
  private static final double RADIUS = 6371.0088;

  public PointTableFormat() {
    super("points", "A table with x,y or lat,lon, and perhaps names", TspInstance.class);
  }

  @Override
  public Match detect(Source source) {
    if (source.hasTable(NAME, LATITUDE, LONGITUDE) || source.hasTable(NAME, X, Y, Z)) {
      return Match.CERTAIN;
    }
    // Reading these fails, but with a message that says what the header needs.
    boolean nearly =
        Stream.of(X, Y, LATITUDE, LONGITUDE).anyMatch(source::hasTable)
            || BARE_POINT.matcher(source.head()).lookingAt();
    return nearly ? Match.PLAUSIBLE : Match.NO;
  }

  @Override
  public TspInstance read(Source source, Context context) {
    TspInstance instance = readPlaces(source, context);
    RoutingColumns.warnOfAny(source, context);
    return instance;
  }

  /** The columns that {@link #readPlaces} looks for, with the names first. */
  public static List<Column> columns() {
    return Stream.of(NAME, LATITUDE, LONGITUDE, X, Y, Z)
        .map(column -> new Column(column.headers(), false))
        .toList();
  }

  /** Reads the names and the coordinates, whatever other columns there are. */
  public static TspInstance readPlaces(Source source, Context context) {
    boolean planar = source.hasTable(NAME, X, Y, Z);
    boolean geographic =
        source.hasTable(NAME, LATITUDE, LONGITUDE)
            || (!planar && (source.hasTable(LATITUDE) || source.hasTable(LONGITUDE)));
    if (!geographic && !source.hasTable(X) && !source.hasTable(Y)) {
      throw new InputException(
          source.name() + " has no header row. Start the table with one: x,y or lat,lon.");
    }
    if (geographic && planar) {
      context.note("Distances come from lat and lon. The columns x and y were ignored.");
    }
    Coordinates places = new Coordinates();
    List<String> names = new ArrayList<>();
    for (Row row :
        geographic ? source.table(NAME, LATITUDE, LONGITUDE) : source.table(NAME, X, Y, Z)) {
      places.add(geographic ? onGlobe(row) : inSpace(row), row::error);
      names.add(row.text(NAME));
    }
    if (names.isEmpty()) {
      throw new InputException(source.name() + " has a header, but no places below it.");
    }
    return CityNames.apply(
        geographic ? greatCircle(places) : euclidean(places, context), names, context);
  }

  private static double[] inSpace(Row row) {
    double z = row.has(Z) ? row.decimal(Z).doubleValue() : 0;
    return new double[] {row.decimal(X).doubleValue(), row.decimal(Y).doubleValue(), z};
  }

  private static double[] onGlobe(Row row) {
    double latitude = row.decimal(LATITUDE).doubleValue();
    double longitude = row.decimal(LONGITUDE).doubleValue();
    if (Math.abs(latitude) > 90 || longitude < -180 || longitude > 360) {
      throw row.error(
          "lat %s, lon %s is not on the globe. Are the columns swapped, or not in degrees?"
              .formatted(latitude, longitude));
    }
    return new double[] {latitude, longitude > 180 ? longitude - 360 : longitude, 0};
  }

  private static TspInstance euclidean(Coordinates places, Context context) {
    boolean solid = Arrays.stream(places.axis(2)).anyMatch(z -> z != 0);
    if (solid) {
      context.note("Distances are measured in three dimensions, with the column z.");
    }
    double[][] axes = new double[solid ? 3 : 2][];
    Arrays.setAll(axes, places::axis);
    double span = Points.of(axes).span();
    int scale = DecimalScales.forPoints(places.size(), span, span);
    double unit = Math.pow(10, scale);
    for (double[] axis : axes) {
      double origin = axis[0];
      Arrays.setAll(axis, city -> (axis[city] - origin) * unit);
    }
    return TspInstance.of((solid ? Distance.EUC_3D : Distance.EUC_2D).over(Points.of(axes)))
        .withScale(scale)
        .drawnAt(places.toPoints(2));
  }

  private static TspInstance greatCircle(Coordinates places) {
    Points degrees = places.toPoints(2);
    double span = RADIUS * Math.toRadians(degrees.span());
    int scale = DecimalScales.forPoints(places.size(), span, 2 * span);
    return TspInstance.of(Distance.greatCircle(degrees, RADIUS * Math.pow(10, scale)))
        .withScale(scale)
        .mappedAt(Points.of(places.axis(1), places.axis(0)));
  }
}
