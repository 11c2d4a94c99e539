package dev.kinbo.tsp;

import dev.kinbo.api.io.Report;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;

/** Lists a route's stops in order, each with the leg that leads to it and the length so far. */
final class RouteTable {
  /** Lengths get the decimals that show the longest distance to this many digits. */
  private static final int DIGITS = 4;

  private final TspInstance instance;
  private final Route route;
  private final int decimals;

  /** The length up to each row's stop. */
  private final long[] totals;

  private RouteTable(TspInstance instance, Route route) {
    this.instance = instance;
    this.route = route;
    int wholeDigits =
        (int) Math.log10(Math.max(1, instance.metric().longest())) + 1 - instance.places().scale();
    decimals = Math.min(instance.places().scale(), Math.max(2, DIGITS - wholeDigits));
    totals = new long[route.size() + (instance.closed() && route.size() > 1 ? 1 : 0)];
    for (int step = 1; step < totals.length; step++) {
      totals[step] = totals[step - 1] + leg(step);
    }
  }

  static void addTo(Report report, TspInstance instance, Route route) {
    String unit = instance.places().unit().isEmpty() ? "" : " (" + instance.places().unit() + ")";
    RouteTable table = new RouteTable(instance, route);
    report.table(
        "Stops in order",
        List.of("No.", "Stop", "Leg" + unit, "Total" + unit),
        table.totals.length,
        table::row);
  }

  private List<?> row(int step) {
    String name = instance.name(city(step));
    if (step == 0) {
      return List.of(1, name, "", rounded(0));
    }
    return List.of(
        step < route.size() ? step + 1 : "back",
        name,
        hasRoad(step) ? rounded(leg(step)) : "no road",
        rounded(totals[step]));
  }

  /** Every row has the same decimals, and no more than a reader can use. */
  private BigDecimal rounded(long distance) {
    return BigDecimal.valueOf(distance, instance.places().scale())
        .setScale(decimals, RoundingMode.HALF_UP);
  }

  private long leg(int step) {
    return hasRoad(step) ? instance.metric().between(city(step - 1), city(step)) : 0;
  }

  private boolean hasRoad(int step) {
    return instance.metric().hasRoad(city(step - 1), city(step));
  }

  private int city(int step) {
    return route.city(step % route.size());
  }
}
