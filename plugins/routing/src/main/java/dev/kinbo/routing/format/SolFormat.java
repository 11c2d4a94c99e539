package dev.kinbo.routing.format;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.model.Solution;
import dev.kinbo.routing.instance.RoutingInstance;
import dev.kinbo.routing.plan.Plan;
import dev.kinbo.routing.plan.PlanBuilder;
import dev.kinbo.routing.plan.Route;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * CVRPLIB's solutions: lines such as "Route #1: 5 3 8". Customers count from 1, without the depot.
 */
public final class SolFormat extends SolutionFormat<RoutingInstance, Solution> {
  private static final Pattern ROUTE =
      Pattern.compile("Route\\h*+#?\\h*+\\d++\\h*+:(.*)", Pattern.CASE_INSENSITIVE);
  private static final Pattern WORD = Pattern.compile("\\H+");

  public SolFormat() {
    super("sol", "CVRPLIB's routes and their cost", RoutingInstance.class);
  }

  /** Positions would name other stops as soon as a table of names is edited. */
  @Override
  public boolean suits(RoutingInstance instance) {
    return instance.isNumbered();
  }

  @Override
  public void write(RoutingInstance instance, Solution solution, Sink sink) {
    Plan plan = Plan.of(instance, solution);
    for (Route route : plan.vehicles()) {
      String customers = route.stops().stream().map(stop -> " " + (stop + 1)).collect(joining());
      sink.line("Route #" + route.number() + ":" + customers);
    }
    sink.line("Cost " + instance.showDistance(plan.cost()).toPlainString());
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
    PlanBuilder builder = new PlanBuilder(instance);
    Tokens tokens = source.tokens();
    int vehicle = 0;
    while (tokens.hasNext()) {
      String line = tokens.nextLine("a route").strip();
      Matcher route = ROUTE.matcher(line);
      if (route.matches()) {
        vehicle++;
        for (Matcher word = WORD.matcher(route.group(1)); word.find(); ) {
          add(word.group(), vehicle, builder, instance, tokens);
        }
      } else if (line.matches("(?i)(\\d|route\\h*[#\\d]).*")) {
        throw tokens.error("a route must stand on one line, as in 'Route #1: 5 3 8'.");
      }
    }
    if (vehicle == 0) {
      throw tokens.error("there is no route. Write each as in 'Route #1: 5 3 8'.");
    }
    return builder;
  }

  private static void add(
      String word, int vehicle, PlanBuilder builder, RoutingInstance instance, Tokens tokens) {
    if (!word.matches("\\d{1,9}")) {
      throw tokens.error("'" + word + "' is no customer's number. Part the numbers by spaces.");
    }
    int customer = Integer.parseInt(word);
    if (customer > instance.count()) {
      builder.addStranger(word, tokens::error);
    } else {
      builder.add(vehicle, instance.name(customer - 1), tokens::error);
    }
  }
}
