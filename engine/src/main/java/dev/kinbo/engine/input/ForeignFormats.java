package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Names the formats that people bring and that are not read, and says what to do instead. */
public final class ForeignFormats {
  private record Known(String sign, String advice) {}

  private static final String AS_POINTS = "Export the points as CSV, with x,y or lat,lon.";

  /** By their first bytes. */
  private static final Map<String, String> BINARY =
      Map.of(
          "\u00d0\u00cf\u0011\u00e0",
          "an old .xls workbook, or one with a password. Save it as .xlsx or CSV, with none.",
          "%PDF-",
          "a PDF. Copy its table into a spreadsheet, and save that as CSV.",
          "\0\0'\n",
          "a shapefile. " + AS_POINTS,
          "SQLite format 3",
          "an SQLite database or a GeoPackage. Export the table as CSV.",
          "PAR1\u0015",
          "a Parquet file. Export it as CSV.",
          "\u0093NUMPY",
          "a NumPy array. Write it with numpy.savetxt.",
          "\u0089PNG",
          "a picture. Give the data as a table.");

  private static final List<Known> TEXT =
      List.of(
          new Known(
              "(?im)^\\h*(?:subject to|such that|s\\.t\\.|st)\\h*:?\\h*$|^(?:/\\*.*\\*/\\h*)?(?:max|min)(?:imi[sz]e)?\\h*:.*;",
              "a model in LP format, which is not read. Save it as MPS, as with PuLP's writeMPS or glpsol --lp FILE --check --wfreemps FILE.mps."),
          new Known(
              "<kml[\\s>]",
              "KML, which is not read. Convert it to GeoJSON, GPX or CSV, as with ogr2ogr or GPSBabel."),
          new Known(
              "(?m)^M48\\h*$|^T\\d+(?:[FS]\\d+)*C[\\d.]+",
              "an Excellon drill file, which is not read. Export the holes as CSV with x,y, a file for each tool."),
          new Known(
              "%FS[LT]?[AI]X\\d\\dY\\d\\d\\*%",
              "a Gerber file, which is not read. Export the positions as CSV with x,y."),
          new Known(
              "(?m)^\\h*0\\h*\\nSECTION\\h*$",
              "a DXF drawing, which is not read. Export its points, or its list of parts, as CSV."),
          new Known(
              "<svg[\\s>]",
              "an SVG drawing, which is not read. Export its points, or its list of parts, as CSV."),
          new Known(
              "(?m)^(?:N\\d+\\h*)?G0?[01]\\h*X[-\\d.]", "G-code, which is not read. " + AS_POINTS),
          new Known("<osm[\\s>]", "OpenStreetMap XML, which is not read. " + AS_POINTS),
          new Known(
              "(?i)<(?:html|table|Workbook)[\\s>]",
              "a web page or an XML spreadsheet, which is not read. Save its table as .xlsx or CSV."));

  private ForeignFormats() {}

  /** What a text that no format reads is, and what to do with it, if it is of a known kind. */
  public static Optional<String> explain(SourceFile source) {
    return TEXT.stream()
        .filter(known -> Pattern.compile(known.sign).matcher(source.head()).find())
        .map(known -> source.name() + " is " + known.advice)
        .findFirst();
  }

  static void refuseBinary(String name, String signature) {
    BINARY.forEach(
        (sign, advice) -> {
          if (signature.startsWith(sign)) {
            throw new InputException(name + " is not text, but " + advice);
          }
        });
  }
}
