package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import java.util.List;

/** The files that hold places alone. A problem's own format calls these, and adds what it needs. */
public final class PlaceFiles {
  /** A problem that reads distances declares this, and the parameters of {@link #ROADS}. */
  public static final Parameter<String> NO_ROAD =
      Parameter.text(
          "no-road",
          "",
          "The value that marks a missing road among distances, such as -1, or none");

  public static final Format<Places> POINTS = new PointTableFormat();
  public static final Format<Places> MATRIX = new MatrixTableFormat();
  public static final Format<Places> ROADS = new RoadListFormat();
  public static final Format<Places> GEOJSON = new GeoJsonPointsFormat();
  public static final Format<Places> GPX = new GpxPointsFormat();

  private PlaceFiles() {}

  /** The columns of a table of points: the names first, then the coordinates. None is required. */
  public static List<Column> pointColumns() {
    return PointTableFormat.columns();
  }

  /** Whether the file is a table with x and y, or with lat and lon. */
  public static boolean hasPoints(Source source) {
    return PointTableFormat.hasPlaces(source);
  }

  /** Reads a square table of distances, or a list of roads. */
  public static Places readDistances(Source source, Context context) {
    return (RoadListFormat.hasHeader(source) ? ROADS : MATRIX).read(source, context);
  }

  /** A GeoJSON file's points in order, with names that may be empty or repeat. */
  public static Places listedInGeoJson(Source source) {
    return new GeoJsonReader(source).places.asListed();
  }

  /** The same for a GPX file's route, or else its waypoints. */
  public static Places listedInGpx(Source source) {
    GpxReader gpx = new GpxReader(source);
    return (gpx.routePoints.size() > 0 ? gpx.routePoints.withoutReturn() : gpx.waypoints)
        .asListed();
  }
}
