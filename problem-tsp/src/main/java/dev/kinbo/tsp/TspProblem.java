package dev.kinbo.tsp;

import static dev.kinbo.tsp.places.PlaceFiles.NO_ROAD;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.api.io.Report;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.tsp.graph.Graph;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The traveling salesman problem: the shortest tour, or path, that visits every city once. */
public final class TspProblem extends Problem<TspInstance, Route> {

  private static final Parameter<Boolean> CLOSED =
      Parameter.flag("closed", true, "Return to the first city; if false, find a path from it");
  private static final Parameter<String> FROM =
      Parameter.text("from", "", "The city to start at, or any for a path that starts anywhere");
  private static final Parameter<String> END =
      Parameter.text("end", "", "The city at which a path must end");

  private static final int GENERATED_SIDE = 1_000_000;

  record Saved(List<String> tour) {}

  public TspProblem() {
    super(
        "tsp",
        "The shortest tour, or path, that visits every city once",
        TspInstance.class,
        Stream.concat(Stream.of(CLOSED, FROM, END, NO_ROAD), Graph.PARAMETERS.stream())
            .toArray(Parameter<?>[]::new));
  }

  @Override
  public TspInstance configure(TspInstance instance, Context context) {
    TspInstance asked = InstanceCheck.validate(withEnds(instance, context.settings()), context);
    if (!asked.closed() || !asked.start().equals(instance.start())) {
      context.note(describeEnds(asked));
    }
    String noRoad = context.settings().get(NO_ROAD);
    if (!noRoad.isEmpty()
        && !noRoad.equalsIgnoreCase("none")
        && asked.metric().noRoad().isEmpty()) {
      context.warn("no-road=" + noRoad + " has no effect: the file lists no such distance.");
    }
    DeadEnds.find(asked).ifPresent(why -> context.warn("No route exists: " + why + "."));
    return asked;
  }

  private static TspInstance withEnds(TspInstance instance, Settings settings) {
    String from = settings.get(FROM);
    String end = settings.get(END);
    if (!from.isEmpty()) {
      instance = instance.startingAt(cityOrAny(from, instance));
    }
    boolean startsAnywhere = !from.isEmpty() && cityOrAny(from, instance).isEmpty();
    if (!settings.find(CLOSED).orElse(end.isEmpty() && !startsAnywhere)) {
      return instance.asPath(end.isEmpty() ? OptionalInt.empty() : cityOrAny(end, instance));
    }
    if (!end.isEmpty()) {
      throw new InputException("A closed tour has no end. Leave out --set closed=true or end.");
    }
    if (startsAnywhere) {
      throw new InputException(
          "A closed tour is as long from any city. Leave out --set closed=true or from=any.");
    }
    return instance;
  }

  /** A city that is called "any" comes first. */
  private static OptionalInt cityOrAny(String name, TspInstance instance) {
    Map<String, Integer> cities = instance.places().byName();
    return name.equalsIgnoreCase("any") && !cities.containsKey(name)
        ? OptionalInt.empty()
        : OptionalInt.of(cityNamed(name, cities, instance));
  }

  private static String describeEnds(TspInstance instance) {
    Function<OptionalInt, String> where =
        city -> city.isPresent() ? "at " + instance.name(city.getAsInt()) : "anywhere";
    return instance.closed()
        ? "The tour starts and ends " + where.apply(instance.start()) + "."
        : "The path starts %s, and ends %s."
            .formatted(where.apply(instance.start()), where.apply(instance.end()));
  }

  @Override
  public Objective objective(TspInstance instance) {
    return Objective.minimize("length", instance.places().scale());
  }

  @Override
  public String describeSize(TspInstance instance) {
    return instance.size() + (instance.size() == 1 ? " city" : " cities");
  }

  @Override
  public Verdict check(TspInstance instance, Route route) {
    return RouteCheck.check(instance, route);
  }

  @Override
  public SearchSpace<Route> searchSpace(TspInstance instance, Budget budget, Context context) {
    Graph graph = Graph.of(instance.trip(), context.settings(), budget);
    return new TourSpace(graph, DeadEnds.find(instance).isPresent(), budget);
  }

  @Override
  public Map<String, Object> toJson(TspInstance instance, Route route) {
    List<Object> ids =
        IntStream.of(route.toArray())
            .<Object>mapToObj(city -> instance.places().hasNames() ? instance.name(city) : city + 1)
            .toList();
    return Map.of("tour", ids);
  }

  @Override
  public Route fromJson(TspInstance instance, Map<String, Object> json) {
    Map<String, Integer> cities = instance.places().byName();
    return Route.of(names(json).stream().mapToInt(id -> cityNamed(id, cities, instance)).toArray());
  }

  @Override
  public Route startFromJson(
      TspInstance instance, Map<String, Object> json, Differences differences) {
    return RouteRepair.of(instance, names(json), differences);
  }

  private static List<String> names(Map<String, Object> json) {
    return JsonRecords.bind(json, Saved.class).tour();
  }

  private static int cityNamed(String name, Map<String, Integer> cities, TspInstance instance) {
    Integer city = cities.get(name);
    if (city == null) {
      throw new InputException(
          instance.places().hasNames()
              ? "The instance has no city '%s'. Spell it as the file does, such as '%s'."
                  .formatted(name, instance.name(0))
              : "The instance has no city '%s'. Its cities go by position, from 1 to %d."
                  .formatted(name, cities.size()));
    }
    return city;
  }

  @Override
  public void draw(TspInstance instance, Route route, Canvas canvas) {
    RouteDrawing.draw(instance, route, canvas);
  }

  @Override
  public void report(TspInstance instance, Route route, Report report) {
    super.report(instance, route, report);
    RouteTable.addTo(report, instance, route);
  }

  @Override
  public void generate(int size, RandomGenerator random, Settings settings, Sink sink) {
    sink.line("NAME: uniform" + size);
    sink.line("COMMENT: Uniform random points in a square of side " + GENERATED_SIDE);
    sink.line("TYPE: TSP");
    sink.line("DIMENSION: " + size);
    sink.line("EDGE_WEIGHT_TYPE: EUC_2D");
    sink.line("NODE_COORD_SECTION");
    for (int city = 1; city <= size; city++) {
      sink.line(city + " " + random.nextInt(GENERATED_SIDE) + " " + random.nextInt(GENERATED_SIDE));
    }
    sink.line("EOF");
  }
}
