package dev.kinbo.routing.plan;

import static dev.kinbo.routing.Stops.DEPOT;
import static dev.kinbo.routing.Stops.UNLIMITED;

import dev.kinbo.routing.instance.RoutingInstance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.IntStream;

/** Times, loads and distances as a driver reads them. Those that an instance lacks are "". */
final class Figures {
  /** Distances get the decimals that show a leg from the depot to this many digits. */
  private static final int DIGITS = 3;

  private static final int SECONDS_PER_MINUTE = 60;

  private final RoutingInstance instance;
  private final String loadUnit;
  private final boolean timed;
  private final boolean loaded;
  private final int decimals;

  Figures(RoutingInstance instance, String loadUnit) {
    this.instance = instance;
    this.loadUnit = loadUnit;
    timed =
        instance.isOnClock()
            || instance.longestShift() < UNLIMITED
            || IntStream.range(DEPOT, instance.count())
                .anyMatch(stop -> hasWindow(stop) || instance.serviceTime(stop) > 0);
    loaded = IntStream.range(0, instance.count()).anyMatch(stop -> instance.demand(stop) != 0);
    long farthest =
        IntStream.range(0, instance.count())
            .filter(stop -> instance.hasRoad(DEPOT, stop))
            .mapToLong(stop -> instance.distance(DEPOT, stop))
            .max()
            .orElse(0);
    int wholeDigits = Long.toString(farthest).length() - instance.places().scale();
    decimals = Math.min(instance.places().scale(), Math.max(2, DIGITS - wholeDigits));
  }

  String ofLoad(String heading) {
    return withUnit(heading, loadUnit);
  }

  String ofDistance(String heading) {
    return withUnit(heading, instance.places().unit());
  }

  String ofDuration(String heading) {
    return withUnit(heading, instance.isOnClock() ? "min" : "");
  }

  private static String withUnit(String heading, String unit) {
    return unit.isEmpty() ? heading : heading + " (" + unit + ")";
  }

  /** On the clock, to the nearest minute. */
  Object time(long time) {
    if (!timed) {
      return "";
    }
    return instance.isOnClock() ? instance.showTime(inWholeMinutes(time)) : duration(time);
  }

  BigDecimal duration(long duration) {
    BigDecimal exact = instance.showDuration(duration);
    int kept = instance.isOnClock() ? 0 : Math.min(exact.scale(), Math.max(2, decimals));
    return exact.setScale(kept, RoundingMode.HALF_UP);
  }

  private static long inWholeMinutes(long seconds) {
    return (seconds + SECONDS_PER_MINUTE / 2) / SECONDS_PER_MINUTE * SECONDS_PER_MINUTE;
  }

  String window(int stop) {
    if (!hasWindow(stop)) {
      return "";
    }
    String opens = instance.showTime(instance.opens(stop));
    if (instance.closes(stop) >= UNLIMITED) {
      return "from " + opens;
    }
    return (instance.opens(stop) > 0 ? opens + "-" : "by ")
        + instance.showTime(instance.closes(stop));
  }

  private boolean hasWindow(int stop) {
    return instance.opens(stop) > 0 || instance.closes(stop) < UNLIMITED;
  }

  Object load(long load) {
    return loaded ? instance.showLoad(load) : "";
  }

  BigDecimal distance(long distance) {
    return instance.showDistance(distance).setScale(decimals, RoundingMode.HALF_UP);
  }
}
