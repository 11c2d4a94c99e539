package dev.kinbo.routing.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.model.Solution;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Plan;
import dev.kinbo.routing.plan.PlanBuilder;
import dev.kinbo.routing.plan.Route;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A plan as a table: a row for each stop, with its vehicle, arrival, wait and load. */
public final class PlanCsvFormat extends SolutionFormat<RoutingInstance, Solution> {
  private static final Column VEHICLE = Column.required("vehicle", "route");
  private static final Column ORDER = Column.optional("order");
  private static final Column NAME = new Column(StopColumns.NAME.headers(), true);

  public PlanCsvFormat() {
    super("csv", "Each stop's vehicle, arrival, wait and load", RoutingInstance.class);
  }

  @Override
  public void write(RoutingInstance instance, Solution solution, Sink sink) {
    Plan plan = Plan.of(instance, solution);
    sink.row(CallFacts.KEYS.toArray());
    for (Route route : plan.routes()) {
      CallFacts.of(plan, route).forEach(facts -> writeRow(facts, sink));
    }
    plan.skipped().forEach(stop -> writeRow(Map.of("name", instance.label(stop)), sink));
  }

  private static void writeRow(Map<String, Object> facts, Sink sink) {
    sink.row(CallFacts.KEYS.stream().map(key -> facts.getOrDefault(key, "")).toArray());
  }

  @Override
  public Solution read(RoutingInstance instance, Source source) {
    return routesIn(source, instance).exact();
  }

  @Override
  public Solution readStart(RoutingInstance instance, Source source, Differences differences) {
    return routesIn(source, instance).adapted(differences);
  }

  private static PlanBuilder routesIn(Source source, RoutingInstance instance) {
    List<Row> served = new ArrayList<>();
    List<Row> skipped = new ArrayList<>();
    source
        .table(VEHICLE, ORDER, NAME)
        .forEach(row -> (row.has(VEHICLE) ? served : skipped).add(row));
    // A spreadsheet may have sorted the rows by something else.
    if (served.stream().anyMatch(row -> row.has(ORDER))) {
      served.sort(Comparator.comparing(row -> row.decimal(ORDER)));
    }
    PlanBuilder builder = new PlanBuilder(instance);
    for (Row row : served) {
      builder.add(row.integer(VEHICLE, 1, Integer.MAX_VALUE), nameIn(row, builder), row::error);
    }
    skipped.forEach(row -> builder.skip(nameIn(row, builder)));
    return builder;
  }

  /** A name that looks like a formula is written with an apostrophe before it. */
  private static String nameIn(Row row, PlanBuilder builder) {
    String name = row.text(NAME);
    return name.startsWith("'") && !builder.knows(name) ? name.substring(1) : name;
  }
}
