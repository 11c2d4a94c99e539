package dev.kinbo.tsp.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Names;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.places.Points;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The stops that a solution file lists, some of which the instance may not have. */
final class ListedStops {
  private final TspInstance instance;
  private final Map<String, Integer> byName;
  private final List<String> names = new ArrayList<>();

  /** The cities at each place, to find those with no name. Empty until it is needed. */
  private final Map<List<Double>, Queue<Integer>> byPlace = new HashMap<>();

  /** The stops as their places identify them, which survives a change in the cities' positions. */
  private final List<String> namesByPlace = new ArrayList<>();

  private int foundByPlace;
  private @Nullable InputException firstStranger;

  ListedStops(TspInstance instance) {
    this.instance = instance;
    byName = instance.places().byName();
  }

  /** The stops of a file for maps, which has a name and a position for each. */
  static ListedStops of(Places listed, TspInstance instance, String file) {
    ListedStops stops = new ListedStops(instance);
    Points points = listed.drawing().orElseThrow();
    for (int stop = 0; stop < listed.size(); stop++) {
      stops.addAt(
          listed.name(stop),
          points.coordinate(stop, 0),
          points.coordinate(stop, 1),
          message -> new InputException(file + ": " + message));
    }
    return stops;
  }

  void add(int city) {
    names.add(instance.name(city));
  }

  void addStranger(String name, Supplier<InputException> refusal) {
    // A tour's number 7 is not the city that is named 7.
    names.add(byName.containsKey(name) ? "number " + name : name);
    if (firstStranger == null) {
      firstStranger = refusal.get();
    }
  }

  void add(String name, Function<String, InputException> error) {
    if (byName.containsKey(name)) {
      names.add(name);
    } else {
      addStranger(name, () -> error.apply("the instance has no city " + Names.quote(name) + "."));
    }
  }

  void addAt(String name, double x, double y, Function<String, InputException> error) {
    Points places = instance.places().drawing().orElse(null);
    if (places != null && (!instance.places().hasNames() || name.isEmpty())) {
      Integer city = takeCityAt(x, y, places);
      foundByPlace += city == null ? 0 : 1;
      namesByPlace.add(city == null ? "the one at " + x + " " + y : instance.name(city));
      name = name.isEmpty() && city != null ? instance.name(city) : name;
    }
    add(name, error);
  }

  private @Nullable Integer takeCityAt(double x, double y, Points places) {
    if (byPlace.isEmpty()) {
      for (int city = 0; city < places.size(); city++) {
        byPlace
            .computeIfAbsent(
                List.of(places.coordinate(city, 0), places.coordinate(city, 1)),
                unused -> new ArrayDeque<>(1))
            .add(city);
      }
    }
    Queue<Integer> cities = byPlace.get(List.of(x, y));
    return cities == null ? null : cities.poll();
  }

  /** The route exactly as the file has it. */
  Route exact() {
    if (firstStranger != null) {
      throw firstStranger;
    }
    return Route.of(
        names.stream().mapToInt(name -> Objects.requireNonNull(byName.get(name))).toArray());
  }

  /** A whole route that keeps what still fits. */
  Route adapted(String file, Differences differences) {
    boolean placesTell = namesByPlace.size() == names.size() && 2 * foundByPlace > names.size();
    try {
      return new TspProblem()
          .startFromJson(instance, Map.of("tour", placesTell ? namesByPlace : names), differences);
    } catch (InputException nothingFits) {
      throw new InputException(file + ": " + nothingFits.getMessage(), nothingFits);
    }
  }
}
