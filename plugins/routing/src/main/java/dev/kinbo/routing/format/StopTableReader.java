package dev.kinbo.routing.format;

import static dev.kinbo.routing.format.StopColumns.DEMAND;
import static dev.kinbo.routing.format.StopColumns.DEPOT;
import static dev.kinbo.routing.format.StopColumns.NAME;
import static dev.kinbo.routing.format.StopColumns.PRICE;
import static dev.kinbo.routing.format.StopColumns.VEHICLE;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.instance.Draft;
import dev.kinbo.routing.instance.Node;
import dev.kinbo.routing.instance.RoutingSettings;
import dev.kinbo.tsp.places.PlaceFiles;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One reading of a table of stops. */
final class StopTableReader {
  /** Each vehicle up to a pin's takes a list in the search. */
  private static final int HIGHEST_PIN = 10_000;

  private final Source source;
  private final Context context;

  StopTableReader(Source source, Context context) {
    this.source = source;
    this.context = context;
  }

  Draft read() {
    List<Row> rows = rows(StopColumns.ALL);
    Draft draft =
        PlaceFiles.hasPoints(source) ? atPoints(rows) : new Draft(namesAlone(rows), nodes(rows));
    draft.depot = depot(rows);
    draft.rowsOfRules = rowsOfRules();
    return draft;
  }

  private Draft atPoints(List<Row> rows) {
    Places places = PlaceFiles.POINTS.read(source, context);
    Draft draft = new Draft(places, nodes(rows));
    draft.numbered = !places.hasNames();
    if (!places.geographic() && places.metric().points().map(Points::dimensions).orElse(0) == 2) {
      draft.plane = places.drawing().orElse(null);
    }
    return draft;
  }

  private List<Node> nodes(List<Row> rows) {
    TimeCells times = new TimeCells(header(StopColumns.ALL));
    return rows.stream().map(row -> node(row, times)).toList();
  }

  private List<Row> rows(List<Column> columns) {
    List<Row> rows = new ArrayList<>();
    source.table(columns.toArray(Column[]::new)).forEach(rows::add);
    return rows;
  }

  /** A rule's columns come first, so that it may also read one that routing has. */
  private Map<String, List<Row>> rowsOfRules() {
    Map<String, List<Row>> rows = new HashMap<>();
    for (Rule rule : context.extensions(Rule.class)) {
      List<Column> columns =
          Stream.concat(rule.columns().stream(), StopColumns.ALL.stream()).toList();
      if (rule.columns().stream().anyMatch(column -> header(columns).has(column))) {
        rows.put(rule.id(), rows(columns));
      }
    }
    return rows;
  }

  private Header header(List<Column> columns) {
    return source.header(columns.toArray(Column[]::new));
  }

  /** With no coordinates, the names say which row of a matrix each stop has. */
  private List<String> namesAlone(List<Row> rows) {
    if (context.settings().get(RoutingSettings.DISTANCES).isEmpty()) {
      throw new InputException(
          source.name()
              + " has no distances. Add the columns x and y, or lat and lon, or name a matrix"
              + " with --set distances=FILE.");
    }
    Set<String> seen = new HashSet<>();
    for (Row row : rows) {
      if (!row.has(NAME) || !seen.add(row.text(NAME))) {
        throw row.error("the name is missing or repeats. Give each stop its name in the matrix.");
      }
    }
    return rows.stream().map(row -> row.text(NAME)).toList();
  }

  private static Node node(Row row, TimeCells times) {
    Node node = new Node(row::error);
    if (row.has(DEMAND)) {
      node.demand = row.decimal(DEMAND);
    }
    if (row.has(PRICE)) {
      node.price = row.decimal(PRICE);
    }
    if (row.has(VEHICLE)) {
      node.vehicle = row.integer(VEHICLE, 1, HIGHEST_PIN);
    }
    times.readInto(node, row);
    node.validate(row::error);
    return node;
  }

  /** The row that is marked as the depot, or else the one so named, or else the first. */
  private static int depot(List<Row> rows) {
    int[] marked =
        IntStream.range(0, rows.size()).filter(row -> rows.get(row).flag(DEPOT)).toArray();
    if (marked.length > 1) {
      throw rows.get(marked[1])
          .error("this is a second depot, and routing has one. Split the table.");
    }
    return marked.length == 1
        ? marked[0]
        : IntStream.range(0, rows.size())
            .filter(row -> rows.get(row).text(NAME).equalsIgnoreCase("depot"))
            .findFirst()
            .orElse(0);
  }
}
