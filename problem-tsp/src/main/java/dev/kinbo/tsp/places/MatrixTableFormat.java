package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;

/** A square table of distances from each row to each column, with names on top, left or both. */
final class MatrixTableFormat extends Format<Places> {
  MatrixTableFormat() {
    super("matrix", "A square table of distances from row to column", Places.class);
  }

  @Override
  public Match detect(Source source) {
    try {
      Match match = MatrixFrame.of(source, MissingRoads::isBlank).match();
      return match != Match.NO && RoadListFormat.hasHeader(source) ? Match.NO : match;
    } catch (InputException noTable) {
      return Match.NO;
    }
  }

  @Override
  public Places read(Source source, Context context) {
    MissingRoads missing = new MissingRoads(source.name(), context);
    MatrixCells cells = new MatrixCells(source, missing, context);
    double[][] rows = cells.square();
    List<String> names =
        MatrixNames.align(rows, cells.rowNames(), cells.columnNames(), source.name(), context);
    missing.removeStated(rows);
    String triangle = mirrorTriangle(rows, missing, source, context);
    missing.judgeNegatives(rows);
    if (!missing.isStated() && holdsOnlyZerosAndOnes(rows)) {
      throw new InputException(
          source.name()
              + " holds only 0 and 1, which are hardly distances. If it says which row covers which"
              + " column, name that problem with --problem, as in --problem setpartition. If 0 means"
              + " no road, add --set no-road=0; if both are distances, --set no-road=none.");
    }
    missing.judgeZerosAndNines(rows);
    if (endsEarly(rows)) {
      context.warn(
          source.name() + ": only the end of the last row is missing. Is the file cut short?");
    }
    Places places =
        PlaceNames.apply(DistanceMatrices.toPlaces(rows, source.name(), context), names, context);
    context.note(DistanceMatrices.describe(places) + triangle + ".");
    return places.withUnit(MatrixUnit.of(source, names));
  }

  /** A table may leave one triangle blank, or fill it with zeros. Returns words for the summary. */
  private static String mirrorTriangle(
      double[][] rows, MissingRoads missing, Source source, Context context) {
    boolean lowerEmpty = triangleIs(Double::isNaN, rows, true);
    boolean upperEmpty = triangleIs(Double::isNaN, rows, false);
    if (!lowerEmpty && !upperEmpty && rows.length > 2 && !missing.deniesAnyMark()) {
      lowerEmpty = triangleIs(distance -> distance == 0, rows, true);
      upperEmpty = triangleIs(distance -> distance == 0, rows, false);
      if (lowerEmpty != upperEmpty) {
        context.warn(
            source.name()
                + ": one triangle is all zeros, and was filled in from the other. If those trips are"
                + " free, add --set no-road=none.");
      }
    }
    if (lowerEmpty == upperEmpty) {
      return "";
    }
    DistanceMatrices.mirror(rows, upperEmpty);
    return "; the " + (upperEmpty ? "lower" : "upper") + " triangle was mirrored";
  }

  private static boolean triangleIs(DoublePredicate test, double[][] rows, boolean lower) {
    return IntStream.range(0, rows.length)
        .allMatch(
            i -> IntStream.range(0, i).allMatch(j -> test.test(lower ? rows[i][j] : rows[j][i])));
  }

  private static boolean holdsOnlyZerosAndOnes(double[][] rows) {
    return rows.length > 2
        && Arrays.stream(rows)
            .allMatch(row -> Arrays.stream(row).allMatch(d -> d == 0 || d == 1 || Double.isNaN(d)));
  }

  /** Whether the last row's last distance is missing, and none in the rows above. */
  private static boolean endsEarly(double[][] rows) {
    int last = rows.length - 1;
    return last > 1
        && Double.isNaN(rows[last][last - 1])
        && Double.isNaN(rows[last][last])
        && IntStream.range(0, last)
            .allMatch(
                i ->
                    IntStream.rangeClosed(0, last)
                        .allMatch(j -> i == j || !Double.isNaN(rows[i][j])));
  }
}
