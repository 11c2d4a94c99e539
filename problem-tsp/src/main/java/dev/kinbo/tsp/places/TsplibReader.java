package dev.kinbo.tsp.places;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * One reading of a file in TSPLIB's syntax. A problem takes each entry from {@link #next}, reads
 * those that are its own, hands the others to {@link #take}, and at last asks for the {@link
 * #places}.
 */
public final class TsplibReader {
  private static final int MOST_UNKNOWN_KEYWORDS = 20;

  /** What LKH keeps of an exact distance, unless SCALE says otherwise. */
  private static final int EXACT_DECIMALS = 3;

  private static final Set<Distance> UNSCALABLE =
      EnumSet.of(Distance.GEO, Distance.GEOM, Distance.XRAY1, Distance.XRAY2);

  private final String file;
  private final Tokens tokens;
  private final Context context;

  private final String problem;

  private final Set<String> seen = new HashSet<>();

  /** The number of cities that the file claims, or 0 if it does not say. */
  private int dimension;

  /** LKH's factor on every distance, or 0 if the file has none. */
  private int factor;

  /** Whether distances keep decimals, as under LKH's EXACT_2D. */
  private boolean exact;

  private boolean saysExplicit;
  private int unknownKeywords;
  private @Nullable Distance distance;
  private @Nullable MatrixLayout layout;
  private @Nullable NodeSection nodes;
  private @Nullable NodeSection display;
  private double @Nullable [][] matrix;

  /** The problem is named as in "routing cannot obey this section". */
  public TsplibReader(String problem, Source source, Context context) {
    this.problem = problem;
    this.context = context;
    file = source.name();
    tokens = source.tokens();
  }

  /** Where the numbers of a section are read from. */
  public Tokens tokens() {
    return tokens;
  }

  public boolean hasNext() {
    return tokens.hasNext() && !has("EOF");
  }

  public KeywordLine next() {
    if (KeywordLine.numberFollows(tokens)) {
      tokens.next("a number");
      throw tokens.error(
          "these numbers belong to no section. Check DIMENSION and EDGE_WEIGHT_FORMAT,"
              + " and that NODE_COORD_SECTION or EDGE_WEIGHT_SECTION stands above the data.");
    }
    KeywordLine line = KeywordLine.read(tokens);
    if (!seen.add(line.keyword())) {
      throw tokens.error(line.keyword() + " stands twice. Keep one.");
    }
    return line;
  }

  /** Whether an entry with this keyword has been read. */
  public boolean has(String keyword) {
    return seen.contains(keyword);
  }

  /** What the entries describe, once all are taken. */
  public Places places() {
    if (KeywordLine.numberFollows(tokens)) {
      context.warn(file + ", line " + tokens.line() + ": the numbers after EOF were ignored.");
    }
    Places places = matrix != null && distance == null ? ofMatrix(matrix) : ofCoordinates();
    if (dimension > 0 && dimension != places.size()) {
      throw fault("DIMENSION is " + dimension + ", but there are " + places.size() + " cities.");
    }
    return withDrawing(places);
  }

  /** Reads an entry about places. An unknown keyword warns, and an unknown section is refused. */
  public void take(KeywordLine line) {
    switch (line.keyword()) {
      case "NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE" -> mayRepeat(line.keyword());
      case "EOF" -> {}
      case "DIMENSION" -> takeDimension(line.word());
      case "EDGE_WEIGHT_TYPE" -> {
        saysExplicit = line.word().equals("EXPLICIT");
        exact = line.word().matches("EXACT_[23]D");
        distance =
            saysExplicit
                ? null
                : exact
                    ? Distance.valueOf(line.word().replace("EXACT", "EUC"))
                    : oneOf(line, Distance.values(), "EXACT_2D, EXACT_3D or EXPLICIT");
      }
      case "SCALE" -> takeFactor(line.word());
      case "EDGE_WEIGHT_FORMAT" ->
          layout =
              line.word().equals("FUNCTION")
                  ? null
                  : oneOf(line, MatrixLayout.values(), "or FUNCTION");
      case "NODE_COORD_SECTION" -> nodes = NodeSection.read(tokens, dimension);
      case "DISPLAY_DATA_SECTION" -> display = NodeSection.read(tokens, dimension);
      case "EDGE_WEIGHT_SECTION" -> takeMatrix();
      default -> passOver(line.keyword());
    }
  }

  private void mayRepeat(String keyword) {
    seen.remove(keyword);
  }

  private void passOver(String keyword) {
    mayRepeat(keyword);
    String shown = Names.quote(keyword);
    if (keyword.endsWith("_SECTION") || ++unknownKeywords > MOST_UNKNOWN_KEYWORDS) {
      throw tokens.error(problem + " cannot obey " + shown + ". Remove it.");
    }
    if (!keyword.startsWith("#")) {
      context.warn(
          file + ", line " + tokens.line() + ": the unknown keyword " + shown + " was ignored.");
    }
  }

  private void takeDimension(String word) {
    dimension = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (dimension < 1 || dimension > Coordinates.MOST_CITIES) {
      throw tokens.error(
          "DIMENSION must be a whole number from 1 to %s, not %s."
              .formatted(Coordinates.MOST_CITIES, Names.quote(word)));
    }
  }

  private <E extends Enum<E>> E oneOf(KeywordLine line, E[] choices, String other) {
    for (E choice : choices) {
      if (choice.name().equals(line.word())) {
        return choice;
      }
    }
    String all = Arrays.stream(choices).map(Enum::name).collect(Collectors.joining(", "));
    throw tokens.error(
        "%s must be one of %s, %s, not %s."
            .formatted(line.keyword(), all, other, Names.quote(line.word())));
  }

  private void takeMatrix() {
    if (dimension == 0 || layout == null) {
      throw tokens.error(
          "DIMENSION and EDGE_WEIGHT_FORMAT, such as FULL_MATRIX, must stand above the matrix.");
    }
    matrix = layout.read(tokens, dimension);
  }

  private Places ofMatrix(double[][] rows) {
    MissingRoads missing = new MissingRoads(file, context);
    missing.removeStated(rows);
    missing.judgeNegatives(rows);
    for (int from = 0; factor > 0 && from < rows.length; from++) {
      double[] row = rows[from];
      Arrays.setAll(row, to -> Math.floor(factor * row[to] + 0.5));
    }
    return DistanceMatrices.toPlaces(rows, file, context);
  }

  private void takeFactor(String word) {
    factor = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (factor == 0) {
      throw tokens.error(
          "SCALE must be a whole number of at least 1, not " + Names.quote(word) + ".");
    }
  }

  private Places ofCoordinates() {
    if (saysExplicit || nodes == null) {
      throw fault("there is no " + (saysExplicit ? "EDGE_WEIGHT" : "NODE_COORD") + "_SECTION.");
    }
    if (distance == null) {
      throw fault("nothing says how to measure. Add a line such as EDGE_WEIGHT_TYPE: EUC_2D.");
    }
    if (matrix != null) {
      throw fault("there is a matrix, but EDGE_WEIGHT_TYPE is " + distance + ", not EXPLICIT.");
    }
    Points points = nodes.points();
    if (points.dimensions() != distance.dimensions()) {
      throw fault(
          "%s takes %s coordinates after each city's number, but the lines hold %s."
              .formatted(distance, distance.dimensions(), points.dimensions()));
    }
    if (factor > 0 && UNSCALABLE.contains(distance)) {
      context.warn(file + ": SCALE does not apply to " + distance + ", and was ignored.");
      factor = 0;
    }
    int decimals = exact && factor == 0 ? EXACT_DECIMALS : 0;
    double times = Math.max(factor, Math.pow(10, decimals));
    Places places = Places.of(distance.over(points.times(times))).withScale(decimals);
    return places.withNames(nodes.names());
  }

  /** What was read, for the summary. */
  public String describe(Places places) {
    String unit =
        factor > 0
            ? ", times the SCALE of " + factor
            : exact
                ? ", to " + EXACT_DECIMALS + " decimals"
                : distance == Distance.GEOM ? ", in meters" : "";
    return (distance == null ? DistanceMatrices.describe(places) : "Distances are " + distance)
        + unit;
  }

  private Places withDrawing(Places places) {
    if (nodes != null && (distance == Distance.GEO || distance == Distance.GEOM)) {
      return places
          .withUnit(distance == Distance.GEO ? "km" : "m")
          .mappedAt(inDecimalDegrees(nodes.points(), distance == Distance.GEO));
    }
    NodeSection drawn = display != null ? display : nodes;
    if (drawn != null && drawn.points().size() != places.size()) {
      throw fault("the sections differ in their number of cities. Add a DIMENSION line.");
    }
    return drawn == null ? places : places.drawnAt(drawn.points());
  }

  /** From latitude and longitude to longitude and latitude, perhaps from degrees.minutes. */
  private static Points inDecimalDegrees(Points written, boolean hasMinutes) {
    Points swapped = Points.of(written.axis(1), written.axis(0));
    return hasMinutes
        ? swapped.map(angle -> Math.rint(1e6 * (angle + 2 * (angle % 1) / 3)) / 1e6)
        : swapped;
  }

  private InputException fault(String message) {
    return new InputException(file + ": " + message);
  }
}
