package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.format.MatrixTableFormat;
import dev.kinbo.tsp.format.PointTableFormat;
import dev.kinbo.tsp.format.TsplibFormat;
import java.util.List;
import java.util.function.BiPredicate;

/** Reads places as the TSP does. The instance holds their names, distances and coordinates. */
public final class PlaceFiles {
  private PlaceFiles() {}

  /** The columns of a table of points: the names first, then the coordinates. None is required. */
  public static List<Column> pointColumns() {
    return PointTableFormat.columns();
  }

  /** Whether the file is a table with x and y, or with lat and lon. */
  public static boolean hasPoints(Source source) {
    return new PointTableFormat().detect(source) == Match.CERTAIN;
  }

  /** Reads such a table, with a city for each row. Other columns are passed over in silence. */
  public static TspInstance readPoints(Source source, Context context) {
    return PointTableFormat.readPlaces(source, context);
  }

  /** Reads a square table of distances from each row to each column. */
  public static TspInstance readMatrix(Source source, Context context) {
    return new MatrixTableFormat().read(source, context);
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
