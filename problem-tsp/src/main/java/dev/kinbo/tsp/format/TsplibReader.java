package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspInstance.Edge;
import dev.kinbo.tsp.metric.Distance;
import dev.kinbo.tsp.metric.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** One reading of a TSPLIB file: its entries in any order, then the instance that they describe. */
final class TsplibReader {
  private static final int MOST_UNKNOWN_KEYWORDS = 20;

  /** What LKH keeps of an exact distance, unless SCALE says otherwise. */
  private static final int EXACT_DECIMALS = 3;

  private static final Set<Distance> UNSCALABLE =
      EnumSet.of(Distance.GEO, Distance.GEOM, Distance.XRAY1, Distance.XRAY2);

  private final String file;
  private final Tokens tokens;
  private final Context context;

  /** Is offered each keyword and its value first, and says whether it took the entry. */
  private final BiPredicate<String, String> takenElsewhere;

  private final Set<String> seen = new HashSet<>();
  private final List<Edge> fixedIds = new ArrayList<>();

  /** The number of cities that the file claims, or 0 if it does not say. */
  private int dimension;

  /** LKH's factor on every distance, or 0 if the file has none. */
  private int factor;

  /** Whether distances keep decimals, as under LKH's EXACT_2D. */
  private boolean exact;

  private boolean saysSymmetric;
  private boolean saysExplicit;
  private int unknownKeywords;
  private @Nullable Distance distance;
  private @Nullable MatrixLayout layout;
  private @Nullable NodeSection nodes;
  private @Nullable NodeSection display;
  private double @Nullable [][] matrix;

  TsplibReader(
      Source source, Context context, BiPredicate<String, String> takenElsewhere, Tokens tokens) {
    this.takenElsewhere = takenElsewhere;
    this.file = source.name();
    this.tokens = tokens;
    this.context = context;
  }

  TspInstance read() {
    while (tokens.hasNext() && !seen.contains("EOF")) {
      if (KeywordLine.numberFollows(tokens)) {
        tokens.next("a number");
        throw tokens.error(
            "these numbers belong to no section. Check DIMENSION and EDGE_WEIGHT_FORMAT,"
                + " and that NODE_COORD_SECTION or EDGE_WEIGHT_SECTION stands above the data.");
      }
      KeywordLine line = KeywordLine.read(tokens);
      if (!takenElsewhere.test(line.keyword(), line.value())) {
        take(line);
      }
    }
    if (KeywordLine.numberFollows(tokens)) {
      context.warn(file + ", line " + tokens.line() + ": the numbers after EOF were ignored.");
    }
    TspInstance instance = matrix != null && distance == null ? ofMatrix(matrix) : ofCoordinates();
    if (dimension > 0 && dimension != instance.size()) {
      throw fault("DIMENSION is " + dimension + ", but there are " + instance.size() + " cities.");
    }
    if (saysSymmetric && !instance.metric().symmetric()) {
      context.warn(
          file + " says TYPE: TSP, but its matrix is asymmetric. It is solved as an ATSP.");
    }
    return withFixedEdges(withDrawing(instance));
  }

  boolean has(String keyword) {
    return seen.contains(keyword);
  }

  private void take(KeywordLine line) {
    switch (line.keyword()) {
      case "NAME", "COMMENT", "NODE_COORD_TYPE", "DISPLAY_DATA_TYPE" -> {
        return;
      }
      case "EOF" -> {}
      case "TYPE" -> takeType(line.word());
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
      case "FIXED_EDGES_SECTION" -> takeFixedEdges();
      default -> {
        passOver(line.keyword());
        return;
      }
    }
    if (!seen.add(line.keyword())) {
      throw tokens.error(line.keyword() + " stands twice. Keep one.");
    }
  }

  private void passOver(String keyword) {
    String shown = CityNames.quote(keyword);
    if (keyword.endsWith("_SECTION") || ++unknownKeywords > MOST_UNKNOWN_KEYWORDS) {
      throw tokens.error(shown + " is no part of a TSP or ATSP instance. Remove it.");
    }
    if (!keyword.startsWith("#")) {
      context.warn(
          file + ", line " + tokens.line() + ": the unknown keyword " + shown + " was ignored.");
    }
  }

  private void takeType(String type) {
    if (type.equals("TOUR")) {
      throw tokens.error("this is a tour, not an instance. Name the .tsp file first.");
    }
    if (!type.equals("TSP") && !type.equals("ATSP")) {
      throw tokens.error("TYPE must be TSP or ATSP, not " + CityNames.quote(type) + ".");
    }
    saysSymmetric = type.equals("TSP");
  }

  private void takeDimension(String word) {
    dimension = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (dimension < 1 || dimension > Coordinates.MOST_CITIES) {
      throw tokens.error(
          "DIMENSION must be a whole number from 1 to %s, not %s."
              .formatted(Coordinates.MOST_CITIES, CityNames.quote(word)));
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
            .formatted(line.keyword(), all, other, CityNames.quote(line.word())));
  }

  private void takeMatrix() {
    if (dimension == 0 || layout == null) {
      throw tokens.error(
          "DIMENSION and EDGE_WEIGHT_FORMAT, such as FULL_MATRIX, must stand above the matrix.");
    }
    matrix = layout.read(tokens, dimension);
  }

  private TspInstance ofMatrix(double[][] rows) {
    MissingRoads missing = new MissingRoads(file, context);
    missing.removeStated(rows);
    missing.judgeNegatives(rows);
    for (int from = 0; factor > 0 && from < rows.length; from++) {
      double[] row = rows[from];
      Arrays.setAll(row, to -> Math.floor(factor * row[to] + 0.5));
    }
    return DistanceMatrices.toInstance(rows, file, context);
  }

  private void takeFactor(String word) {
    factor = word.matches("\\d{1,9}") ? Integer.parseInt(word) : 0;
    if (factor == 0) {
      throw tokens.error(
          "SCALE must be a whole number of at least 1, not " + CityNames.quote(word) + ".");
    }
  }

  private void takeFixedEdges() {
    while (KeywordLine.numberFollows(tokens)) {
      int from = tokens.nextInt("a fixed edge's city", -1, Integer.MAX_VALUE);
      if (from < 0) {
        return;
      }
      fixedIds.add(new Edge(from, tokens.nextInt("a fixed edge's city", 0, Integer.MAX_VALUE)));
    }
  }

  private TspInstance ofCoordinates() {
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
    TspInstance instance =
        TspInstance.of(distance.over(times == 1 ? points : scaled(points, times)))
            .withScale(decimals);
    return nodes.names().isEmpty() ? instance : instance.withNames(nodes.names());
  }

  private static Points scaled(Points points, double factor) {
    double[][] axes = new double[points.dimensions()][points.size()];
    for (int axis = 0; axis < axes.length; axis++) {
      for (int city = 0; city < points.size(); city++) {
        axes[axis][city] = factor * points.coordinate(city, axis);
      }
    }
    return Points.of(axes);
  }

  /** What was read, for the summary. */
  String describe(TspInstance instance) {
    String unit =
        factor > 0
            ? ", times the SCALE of " + factor
            : exact
                ? ", to " + EXACT_DECIMALS + " decimals"
                : distance == Distance.GEOM ? ", in meters" : "";
    return (distance == null ? DistanceMatrices.describe(instance) : "Distances are " + distance)
        + unit;
  }

  private TspInstance withDrawing(TspInstance instance) {
    if (nodes != null && (distance == Distance.GEO || distance == Distance.GEOM)) {
      return instance
          .withUnit(distance == Distance.GEO ? "km" : "m")
          .mappedAt(inDecimalDegrees(nodes.points(), distance == Distance.GEO));
    }
    NodeSection places = display != null ? display : nodes;
    if (places != null && places.points().size() != instance.size()) {
      throw fault("the sections differ in their number of cities. Add a DIMENSION line.");
    }
    return places == null ? instance : instance.drawnAt(places.points());
  }

  /** From latitude and longitude to longitude and latitude, perhaps from degrees.minutes. */
  private static Points inDecimalDegrees(Points written, boolean hasMinutes) {
    double[][] axes = new double[2][written.size()];
    for (int axis = 0; axis < 2; axis++) {
      for (int city = 0; city < written.size(); city++) {
        double angle = written.coordinate(city, 1 - axis);
        axes[axis][city] =
            hasMinutes ? Math.rint(1e6 * (angle + 2 * (angle % 1) / 3)) / 1e6 : angle;
      }
    }
    return Points.of(axes);
  }

  private TspInstance withFixedEdges(TspInstance instance) {
    if (fixedIds.isEmpty()) {
      return instance;
    }
    CityNumbers numbers = new CityNumbers(instance);
    List<Edge> edges = new ArrayList<>();
    for (Edge ids : fixedIds) {
      Edge edge = new Edge(numbers.city(ids.from()), numbers.city(ids.to()));
      if (edge.from() < 0 || edge.to() < 0) {
        throw fault("the fixed edge " + ids.from() + " " + ids.to() + " names an unknown city.");
      }
      edges.add(edge);
    }
    return instance.withFixedEdges(edges);
  }

  private InputException fault(String message) {
    return new InputException(file + ": " + message);
  }
}
