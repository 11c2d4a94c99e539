package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import dev.kinbo.tsp.format.MatrixTableFormat;
import dev.kinbo.tsp.format.PointTableFormat;
import dev.kinbo.tsp.format.RoadListFormat;
import dev.kinbo.tsp.format.TsplibFormat;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * Reads places as the TSP does. The instance holds their names, distances and coordinates. Roads
 * may be missing: see {@link dev.kinbo.tsp.metric.Metric#hasRoad}.
 */
public final class PlaceFiles {
  /** What these readers take from the settings, and a problem that uses them should declare. */
  public static final List<Parameter<?>> PARAMETERS =
      List.of(TspProblem.NO_ROAD, RoadListFormat.ONE_WAY);

  private PlaceFiles() {}

  /** The columns of a table of points: the names first, then the coordinates. None is required. */
  public static List<Column> pointColumns() {
    return PointTableFormat.columns();
  }

  /** Whether the file is a table with x and y, or with lat and lon. */
  public static boolean hasPoints(Source source) {
    return PointTableFormat.hasPlaces(source);
  }

  /** Reads such a table, with a city for each row. Other columns are passed over in silence. */
  public static TspInstance readPoints(Source source, Context context) {
    return PointTableFormat.readPlaces(source, context);
  }

  /** Reads a square table of distances from each row to each column, or a list of roads. */
  public static TspInstance readMatrix(Source source, Context context) {
    MatrixTableFormat matrix = new MatrixTableFormat();
    boolean isList = RoadListFormat.hasHeader(source) && matrix.detect(source) != Match.CERTAIN;
    return (isList ? new RoadListFormat() : matrix).read(source, context);
  }

  /**
   * Reads a file in TSPLIB's syntax that has more keywords.
   *
   * @param tokens the source's, at its top
   * @param entries is offered each keyword, in upper case, with the rest of its line. It says
   *     whether it took the entry, and takes a section by reading its numbers from the tokens
   */
  public static TspInstance readTsplib(
      Source source, Tokens tokens, Context context, BiPredicate<String, String> entries) {
    return TsplibFormat.readExtended(source, tokens, context, entries);
  }
}
