package dev.kinbo.routing.plan;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.model.Solution;
import dev.kinbo.routing.Stops;
import dev.kinbo.routing.instance.RoutingInstance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Collects the routes that a file gives, and makes a solution of them. */
public final class PlanBuilder {

  private final RoutingInstance instance;
  private final Map<String, Integer> stopsByName = new HashMap<>();
  private final SortedMap<Integer, List<Integer>> routes = new TreeMap<>();

  /** The stops that the file has, on a route or as skipped. */
  private final BitSet known = new BitSet();

  /** The names that the instance lacks, and the errors that say where they stand. */
  private final List<String> strangers = new ArrayList<>();

  private final List<InputException> refusals = new ArrayList<>();

  public PlanBuilder(RoutingInstance instance) {
    this.instance = instance;
    IntStream.range(Stops.DEPOT, instance.count())
        .forEach(stop -> stopsByName.put(instance.name(stop), stop));
  }

  public boolean knows(String name) {
    return stopsByName.containsKey(name);
  }

  /** Adds a stop to the end of a vehicle's route, counted from 1. The depot is passed over. */
  public void add(int vehicle, String name, Function<String, InputException> error) {
    Integer stop = stopsByName.get(name);
    if (stop == null) {
      addStranger(name, error);
    } else if (stop != Stops.DEPOT) {
      if (known.get(stop)) {
        throw error.apply(instance.mention(stop) + " stands twice. Remove one.");
      }
      known.set(stop);
      routes.computeIfAbsent(vehicle - 1, unused -> new ArrayList<>()).add(stop);
    }
  }

  /** Records that a route has something which the instance lacks. */
  public void addStranger(String name, Function<String, InputException> error) {
    strangers.add(name);
    if (refusals.isEmpty()) {
      refusals.add(
          error.apply(
              "the instance has no stop '" + name + "'. Remove it, or give the right instance."));
    }
  }

  /** Records that the file knows of a stop, and has it on no route. Comes after the routes. */
  public void skip(String name) {
    int stop = stopsByName.getOrDefault(name, Stops.DEPOT);
    if (stop != Stops.DEPOT) {
      known.set(stop);
    }
  }

  /** The solution exactly as the file has it. */
  public Solution exact() {
    if (!refusals.isEmpty()) {
      throw refusals.get(0);
    }
    List<int[]> parts = parts();
    if (parts.size() > instance.mostRoutes()) {
      throw new InputException(
          "the plan takes %s vehicles, and the fleet has %s. Raise --set vehicles."
              .formatted(parts.size(), instance.mostRoutes()));
    }
    return Solution.of(instance.model(), parts.toArray(int[][]::new));
  }

  /** What still holds of a plan for an earlier instance. The search puts in what it lacks. */
  public Solution adapted(Differences differences) {
    if (routes.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    differences.add("Stops that are gone were dropped", strangers);
    List<String> added =
        IntStream.range(0, instance.count())
            .filter(stop -> !known.get(stop))
            .mapToObj(instance::name)
            .toList();
    differences.add("Stops that are new will be planned in", added);
    List<String> repinned = new ArrayList<>();
    routes.forEach(
        (vehicle, stops) ->
            stops.stream()
                .filter(
                    stop ->
                        instance.visit(stop).isPinned()
                            && instance.visit(stop).vehicle() != vehicle)
                .forEach(stop -> repinned.add(instance.name(stop))));
    differences.add("Stops that are pinned elsewhere will change vehicle", repinned);
    List<int[]> parts = parts();
    if (parts.size() > instance.mostRoutes()) {
      differences.add(
          "The plan takes %s vehicles, and the fleet has %s. The others' stops will be planned in."
              .formatted(parts.size(), instance.mostRoutes()));
    }
    return Solution.of(
        instance.model(), parts.stream().limit(instance.mostRoutes()).toArray(int[][]::new));
  }

  /** Vehicles keep their numbers as far as pins need it, and the others close up. */
  private List<int[]> parts() {
    List<int[]> parts = new ArrayList<>();
    routes.forEach(
        (vehicle, stops) -> {
          while (parts.size() < Math.min(vehicle, instance.lastPinnedVehicle() + 1)) {
            parts.add(new int[0]);
          }
          parts.add(stops.stream().mapToInt(Integer::intValue).toArray());
        });
    return parts;
  }
}
