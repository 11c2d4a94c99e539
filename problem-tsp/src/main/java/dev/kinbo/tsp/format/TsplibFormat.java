package dev.kinbo.tsp.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.places.KeywordLine;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.TsplibReader;
import dev.kinbo.tsp.tour.Edge;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The symmetric and asymmetric instances of TSPLIB (Reinelt, 1995). */
public final class TsplibFormat extends Format<TspInstance> {
  private static final Pattern KEYWORD =
      Pattern.compile(
          "^\\h*+(TYPE[\\h:]++(A?TSP|TOUR)|EDGE_WEIGHT_(TYPE|SECTION)|NODE_COORD_SECTION)\\b",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  private static final Pattern VEHICLE_ROUTING =
      Pattern.compile(
          "^\\h*+(TYPE[\\h:]++(\\w*VRP|TSPTW)|(DEMAND|TIME_WINDOW)_SECTION)",
          Pattern.MULTILINE | Pattern.CASE_INSENSITIVE);

  public TsplibFormat() {
    super("tsplib", "TSPLIB: coordinates or a matrix, symmetric or not", TspInstance.class);
  }

  @Override
  public Match detect(Source source) {
    if (!KEYWORD.matcher(source.head()).find()) {
      return Match.NO;
    }
    // Reading a routing file fails, but says why if no other format takes it.
    return VEHICLE_ROUTING.matcher(source.head()).find() ? Match.PLAUSIBLE : Match.CERTAIN;
  }

  @Override
  public TspInstance read(Source source, Context context) {
    TsplibReader reader = new TsplibReader("the TSP", source, context);
    String type = "";
    List<Edge> fixed = List.of();
    while (reader.hasNext()) {
      KeywordLine line = reader.next();
      switch (line.keyword()) {
        case "TYPE" -> type = requireKnown(line.word(), reader.tokens());
        case "FIXED_EDGES_SECTION" -> fixed = readEdges(reader.tokens());
        default -> reader.take(line);
      }
    }
    Places places = reader.places();
    if (type.equals("TSP") && !places.metric().symmetric()) {
      context.warn(
          source.name()
              + " says TYPE: TSP, but its matrix is asymmetric. It is solved as an ATSP.");
    }
    if (!reader.has("SCALE") && places.roundsCoarsely()) {
      throw new InputException(
          source.name()
              + ": many distances round to 0 or 1, so lengths would mean little. Add a first line"
              + " SCALE: 1000000 to measure in millionths, or SCALE: 1 to round all the same. An x,y"
              + " table has true distances.");
    }
    context.note(reader.describe(places) + ".");
    return TspInstance.of(places).withFixedEdges(betweenCities(fixed, places, source.name()));
  }

  private static String requireKnown(String type, Tokens tokens) {
    if (type.equals("TOUR")) {
      throw tokens.error("this is a tour, not an instance. Name the .tsp file first.");
    }
    if (!type.equals("TSP") && !type.equals("ATSP")) {
      throw tokens.error("TYPE must be TSP or ATSP, not " + Names.quote(type) + ".");
    }
    return type;
  }

  /** Edges between the numbers that the file gives its cities. */
  private static List<Edge> readEdges(Tokens tokens) {
    List<Edge> edges = new ArrayList<>();
    while (KeywordLine.numberFollows(tokens)) {
      int from = tokens.nextInt("a fixed edge's city", -1, Integer.MAX_VALUE);
      if (from < 0) {
        break;
      }
      edges.add(new Edge(from, tokens.nextInt("a fixed edge's city", 0, Integer.MAX_VALUE)));
    }
    return edges;
  }

  private static List<Edge> betweenCities(List<Edge> numbered, Places places, String file) {
    if (numbered.isEmpty()) {
      return numbered;
    }
    CityNumbers numbers = new CityNumbers(places);
    List<Edge> edges = new ArrayList<>();
    for (Edge ids : numbered) {
      Edge edge = new Edge(numbers.city(ids.from()), numbers.city(ids.to()));
      if (edge.from() < 0 || edge.to() < 0) {
        throw new InputException(
            "%s: the fixed edge %s %s names an unknown city."
                .formatted(file, ids.from(), ids.to()));
      }
      edges.add(edge);
    }
    return edges;
  }
}
