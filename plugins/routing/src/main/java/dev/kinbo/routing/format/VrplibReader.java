package dev.kinbo.routing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.routing.instance.Draft;
import dev.kinbo.routing.instance.Node;
import dev.kinbo.routing.instance.Rounding;
import dev.kinbo.routing.instance.Time;
import dev.kinbo.tsp.places.KeywordLine;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.TsplibReader;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One reading of a VRPLIB file. It takes routing's entries, and hands on those about places. */
final class VrplibReader {
  private static final List<String> TYPES =
      List.of(
          "CVRP", "CVRPTW", "VRP", "VRPTW", "ACVRP", "DCVRP", "OVRP", "PCVRPTW", "TSP", "ATSP",
          "TSPTW");

  private static final String DEMANDS = "DEMAND_SECTION";
  private static final String WINDOWS = "TIME_WINDOW_SECTION";
  private static final int MOST_VEHICLES = 1_000_000;

  private final Source source;
  private final Context context;
  private final TsplibReader entries;
  private final Tokens tokens;
  private final Map<String, Node> nodesByNumber = new LinkedHashMap<>();

  /** The nodes that each section lists. */
  private final Map<String, Set<String>> listed = new LinkedHashMap<>();

  private String type = "";
  private boolean planar;
  private int vehicles;
  private BigDecimal capacity = BigDecimal.ZERO;
  private @Nullable Time shift;
  private @Nullable Time service;
  private @Nullable Node depot;

  VrplibReader(Source source, Context context) {
    this.source = source;
    this.context = context;
    entries = new TsplibReader("routing", source, context);
    tokens = entries.tokens();
  }

  Draft read() {
    while (entries.hasNext()) {
      take(entries.next());
    }
    Places places = entries.places();
    requireSection(DEMANDS, type.contains("CVRP") || capacity.signum() > 0);
    requireSection(WINDOWS, type.endsWith("TW"));
    List<Node> nodes = nodesAt(places);
    Draft draft = new Draft(places, nodes);
    draft.depot = depot == null ? 0 : nodes.indexOf(depot);
    for (Node node : nodes) {
      if (node.service == null && node != nodes.get(draft.depot)) {
        node.service = service;
      }
    }
    draft.vehicles = vehicles;
    draft.capacity = capacity;
    draft.shift = shift;
    draft.closed = !type.equals("OVRP");
    if (planar) {
      draft.plane = places.metric().points().orElseThrow();
      draft.rounding = entries.has(WINDOWS) ? Rounding.TENTHS : Rounding.NEAREST;
    }
    return draft;
  }

  private void take(KeywordLine line) {
    String keyword = line.keyword();
    String word = line.word();
    switch (keyword) {
      case "TYPE" -> takeType(word);
      case "CAPACITY" -> capacity = number(keyword, word);
      case "VEHICLES" -> takeVehicles(word);
      case "SERVICE_TIME" -> service = Time.plain(number(keyword, word));
      case "DISTANCE", "VEHICLES_MAX_DURATION" -> {
        BigDecimal limit = number(keyword, word);
        shift = limit.signum() == 0 ? null : Time.plain(limit);
      }
      case DEMANDS -> takeSection(keyword, node -> node.demand = next("a demand"));
      case WINDOWS -> takeSection(keyword, this::takeWindow);
      case "SERVICE_TIME_SECTION" ->
          takeSection(keyword, node -> node.service = Time.plain(next("a service time")));
      case "PRIZE_SECTION" -> takeSection(keyword, this::takePrize);
      case "DEPOT_SECTION" -> takeDepot();
      // Times would have to be scaled along with the distances.
      case "SCALE" ->
          context.warn(
              source.name() + ": SCALE was ignored, so distances are in the file's units.");
      default -> {
        planar |= keyword.equals("EDGE_WEIGHT_TYPE") && word.equals("EUC_2D");
        entries.take(line);
      }
    }
  }

  private void takeType(String word) {
    if (!TYPES.contains(word)) {
      throw tokens.error(
          "TYPE must be one of %s, not '%s'.".formatted(String.join(", ", TYPES), word));
    }
    type = word;
  }

  private void takeVehicles(String word) {
    vehicles = word.matches("\\d{1,7}") ? Integer.parseInt(word) : 0;
    if (vehicles < 1 || vehicles > MOST_VEHICLES) {
      throw tokens.error(
          "VEHICLES must be a whole number from 1 to %s, not '%s'. For no limit, remove the line."
              .formatted(MOST_VEHICLES, word));
    }
  }

  private BigDecimal number(String keyword, String word) {
    if (!word.matches("\\d{1,18}(\\.\\d{0,18})?(E\\+?\\d{1,2})?")) {
      throw tokens.error(keyword + " must be a number of at least 0, not '" + word + "'.");
    }
    return new BigDecimal(word);
  }

  private void takeSection(String section, Consumer<Node> values) {
    Set<String> numbers = listed.computeIfAbsent(section, unused -> new HashSet<>());
    while (KeywordLine.numberFollows(tokens)) {
      String number = Integer.toString(tokens.nextInt("a node's number", 0, Integer.MAX_VALUE));
      if (!numbers.add(number)) {
        throw tokens.error("node " + number + " stands twice in " + section + ". Remove one.");
      }
      Node node = node(number);
      values.accept(node);
      if (tokens.hasNextOnLine()) {
        throw tokens.error("this line of " + section + " has too many values. Remove the rest.");
      }
      node.validate(tokens::error);
    }
  }

  private void takeWindow(Node node) {
    node.opens = Time.plain(next("the earliest time"));
    node.closes = Time.plain(next("the latest time"));
  }

  /** A node with no prize must be visited. */
  private void takePrize(Node node) {
    BigDecimal prize = next("a prize");
    node.price = prize.signum() == 0 ? null : prize;
  }

  private void takeDepot() {
    while (KeywordLine.numberFollows(tokens)) {
      int number = tokens.nextInt("the depot's number", -1, Integer.MAX_VALUE);
      if (number < 0) {
        return;
      }
      if (depot != null) {
        throw tokens.error("this is a second depot, and routing has one. Split the instance.");
      }
      depot = node(Integer.toString(number));
    }
  }

  private BigDecimal next(String what) {
    if (!tokens.hasNextOnLine()) {
      throw tokens.error("this line ends too soon. Add " + what + ".");
    }
    return tokens.nextDecimal(what);
  }

  private Node node(String number) {
    return nodesByNumber.computeIfAbsent(
        number, unused -> Node.atLine(source.name(), tokens.line()));
  }

  private void requireSection(String section, boolean needed) {
    if (needed && !entries.has(section)) {
      throw tokens.error("the file ends with no " + section + ". Is it cut short?");
    }
  }

  /** A node for each place. Every section must list them all, and no others. */
  private List<Node> nodesAt(Places places) {
    Map<String, Node> unplaced = new HashMap<>(nodesByNumber);
    List<Node> nodes = new ArrayList<>();
    for (int place = 0; place < places.size(); place++) {
      nodes.add(node(places.name(place)));
      unplaced.remove(places.name(place));
    }
    nodesByNumber.forEach(
        (number, node) -> {
          if (unplaced.containsKey(number)) {
            throw node.error("node " + number + " has no place. Correct it, or add the place.");
          }
        });
    listed.forEach(
        (section, numbers) -> {
          for (int place = 0; place < places.size(); place++) {
            if (!numbers.contains(places.name(place))) {
              throw new InputException(
                  "%s: %s has no line for node %s. Add one. Is the file cut short?"
                      .formatted(source.name(), section, places.name(place)));
            }
          }
        });
    return nodes;
  }
}
