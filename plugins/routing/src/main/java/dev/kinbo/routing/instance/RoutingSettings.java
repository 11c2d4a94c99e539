package dev.kinbo.routing.instance;

import dev.kinbo.api.Parameter;
import dev.kinbo.tsp.places.PlaceFiles;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;

/** The problem's parameters. Each overrides what the file says. */
public final class RoutingSettings {
  static final Parameter<Integer> VEHICLES =
      Parameter.integer(
          "vehicles", 0, 0, 1_000_000, "The most routes; 0 for as many as are needed");
  static final Parameter<BigDecimal> CAPACITY =
      Parameter.decimal("capacity", BigDecimal.ZERO, "What one vehicle carries; 0 for no limit");
  static final Parameter<String> SHIFT =
      Parameter.text("shift", "", "The longest time that a route may take, such as 8:00 or 480");
  static final Parameter<Boolean> CLOSED =
      Parameter.flag(
          "closed", true, "Return to the depot; if false, routes end at their last stop");
  static final Parameter<BigDecimal> SPEED =
      Parameter.decimal("speed", BigDecimal.ZERO, "Distance per hour; km/h with lat and lon");
  static final Parameter<String> TIMES =
      Parameter.text("times", "", "A matrix of travel times in minutes, beside the instance");
  static final Parameter<Rounding> ROUNDING =
      Parameter.choice("rounding", Rounding.AUTO, "How distances in the plane are rounded");
  public static final Parameter<String> DISTANCES =
      Parameter.text("distances", "", "A matrix of distances, beside the instance");
  public static final Parameter<String> DEPOT =
      Parameter.text("depot", "", "The name or number of the depot");

  public static final List<Parameter<?>> ALL =
      Stream.<Parameter<?>>concat(
              Stream.of(
                  VEHICLES,
                  CAPACITY,
                  SHIFT,
                  CLOSED,
                  SPEED,
                  DISTANCES,
                  TIMES,
                  DEPOT,
                  ROUNDING,
                  PlaceFiles.NO_ROAD),
              PlaceFiles.ROADS.parameters().stream())
          .toList();

  private RoutingSettings() {}
}
