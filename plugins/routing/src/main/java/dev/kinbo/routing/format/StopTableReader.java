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
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.metric.Distance;
import dev.kinbo.tsp.metric.Points;
import dev.kinbo.tsp.places.PlaceFiles;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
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
    TspInstance places =
        PlaceFiles.hasPoints(source) ? PlaceFiles.readPoints(source, context) : namesAlone(rows);
    TimeCells times = new TimeCells(header(StopColumns.ALL));
    Draft draft = new Draft(places, rows.stream().map(row -> node(row, times)).toList());
    draft.depot = depot(rows);
    draft.numbered = !places.hasNames();
    if (!places.geographic() && places.metric().points().map(Points::dimensions).orElse(0) == 2) {
      draft.plane = places.drawing().orElse(null);
    }
    draft.rowsFor = this::rowsFor;
    return draft;
  }

  private List<Row> rows(List<Column> columns) {
    List<Row> rows = new ArrayList<>();
    source.table(columns.toArray(Column[]::new)).forEach(rows::add);
    return rows;
  }

  /** The rule's columns come first, so that it may also read one that routing has. */
  private List<Row> rowsFor(Rule rule) {
    List<Column> columns =
        Stream.concat(rule.columns().stream(), StopColumns.ALL.stream()).toList();
    return rule.columns().stream().anyMatch(header(columns)::has) ? rows(columns) : List.of();
  }

  private Header header(List<Column> columns) {
    return source.header(columns.toArray(Column[]::new));
  }

  /** Places with no coordinates. A matrix replaces their distances. */
  private TspInstance namesAlone(List<Row> rows) {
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
    double[] nowhere = new double[rows.size()];
    return TspInstance.of(Distance.EUC_2D.over(Points.of(nowhere, nowhere)))
        .withNames(rows.stream().map(row -> row.text(NAME)).toList());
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
