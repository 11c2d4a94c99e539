package dev.kinbo.tsp;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Canvas;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.tsp.graph.Graph;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The traveling salesman problem: the shortest tour, or path, that visits every city once. */
public final class TspProblem extends Problem<TspInstance, Route> {
  private static final Parameter<Boolean> CLOSED =
      Parameter.flag("closed", true, "Return to the first city; if false, find a path from it");
  private static final Parameter<String> END =
      Parameter.text("end", "", "The city at which a path must end");

  private static final int GENERATED_SIDE = 1_000_000;

  public TspProblem() {
    super(
        "tsp",
        "The shortest tour, or path, that visits every city once",
        TspInstance.class,
        Stream.concat(Stream.of(CLOSED, END), Graph.PARAMETERS.stream())
            .toArray(Parameter<?>[]::new));
  }

  @Override
  public TspInstance configure(TspInstance instance, Context context) {
    String end = context.settings().get(END);
    boolean closed = context.settings().find(CLOSED).orElse(end.isEmpty());
    if (closed && !end.isEmpty()) {
      throw new InputException("A closed tour has no end. Leave out --set closed=true or end.");
    }
    if (!closed) {
      instance =
          instance.asPath(
              end.isEmpty()
                  ? OptionalInt.empty()
                  : OptionalInt.of(cityNamed(end, citiesByName(instance))));
    }
    return InstanceCheck.validate(instance, context);
  }

  @Override
  public Objective objective(TspInstance instance) {
    return Objective.minimize("length", instance.scale());
  }

  @Override
  public Verdict check(TspInstance instance, Route route) {
    return RouteCheck.check(instance, route);
  }

  @Override
  public SearchSpace<Route> searchSpace(TspInstance instance, Budget budget, Context context) {
    return new TourSpace(Graph.of(instance, context.settings(), budget), budget);
  }

  @Override
  public Map<String, Object> toJson(TspInstance instance, Route route) {
    List<Object> ids =
        IntStream.range(0, route.size())
            .map(route::city)
            .<Object>mapToObj(city -> instance.hasNames() ? instance.name(city) : city + 1)
            .toList();
    return Map.of("tour", ids);
  }

  @Override
  public Route fromJson(TspInstance instance, Map<String, Object> json) {
    if (!(json.get("tour") instanceof List<?> ids)) {
      throw new InputException("the solution has no \"tour\", the list of the cities in order.");
    }
    Map<String, Integer> cities = citiesByName(instance);
    return Route.of(ids.stream().mapToInt(id -> cityNamed(String.valueOf(id), cities)).toArray());
  }

  private static Map<String, Integer> citiesByName(TspInstance instance) {
    Map<String, Integer> cities = new HashMap<>();
    for (int city = 0; city < instance.size(); city++) {
      cities.put(instance.name(city), city);
    }
    return cities;
  }

  private static int cityNamed(String name, Map<String, Integer> cities) {
    Integer city = cities.get(name);
    if (city == null) {
      throw new InputException(
          "The instance has no city '%s'. Use its own names, or else positions from 1 to %d."
              .formatted(name, cities.size()));
    }
    return city;
  }

  @Override
  public void draw(TspInstance instance, Route route, Canvas canvas) {
    RouteDrawing.draw(instance, route, canvas);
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
