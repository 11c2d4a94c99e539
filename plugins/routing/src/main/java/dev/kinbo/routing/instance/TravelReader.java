package dev.kinbo.routing.instance;

import static dev.kinbo.routing.instance.RoutingSettings.DISTANCES;
import static dev.kinbo.routing.instance.RoutingSettings.ROUNDING;
import static dev.kinbo.routing.instance.RoutingSettings.SPEED;
import static dev.kinbo.routing.instance.RoutingSettings.TIMES;
import static dev.kinbo.routing.instance.Time.MINUTES_PER_HOUR;
import static dev.kinbo.routing.instance.Time.SECONDS_PER_MINUTE;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Source;
import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Places;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Settles where distances and travel times come from, and says so. */
final class TravelReader {
  private final Draft draft;
  private final Source source;
  private final Context context;

  /** The file's index of the depot, then of each stop. */
  private final int[] order;

  TravelReader(Draft draft, int[] order, Source source, Context context) {
    this.draft = draft;
    this.order = order;
    this.source = source;
    this.context = context;
  }

  /** The ways, in units fine enough for the prices and for these times. */
  Travel read(List<Time> times) {
    Places measured = measure();
    int decimals =
        Math.max(
            measured.scale(),
            Decimals.neededBy(
                draft.nodes.stream().map(node -> node.price).filter(Objects::nonNull)));
    Metric distances =
        ScaledMetric.of(inOrder(measured.metric()), Math.pow(10, decimals - measured.scale()));
    Places places =
        new Places(
            distances,
            decimals,
            measured.unit(),
            Arrays.stream(order).mapToObj(draft.names::get).toList(),
            draft.places.flatMap(Places::drawing).map(points -> points.select(order)),
            draft.isGeographic());
    Travel travel = timed(places, times);
    Decimals.requireSummable(distances.longest(), 2 * order.length, "distances");
    Decimals.requireSummable(travel.times().longest(), 2 * order.length, "travel times");
    return travel;
  }

  private Places measure() {
    String file = context.settings().get(DISTANCES);
    Rounding chosen = context.settings().get(ROUNDING);
    if (chosen != Rounding.AUTO && (draft.plane == null || !file.isEmpty())) {
      throw new InputException(
          "rounding is for straight lines in the plane, which these distances are not. Leave it out.");
    }
    if (!file.isEmpty()) {
      context.note("Distances come from " + file + ".");
      return SideMatrix.read(file, draft, source, context);
    }
    Places places = draft.places.orElseThrow();
    Rounding rounding = chosen == Rounding.AUTO ? draft.rounding : chosen;
    if (draft.plane != null && rounding != Rounding.AUTO) {
      context.note("Distances are " + rounding.description + "; --set rounding changes that.");
      return rounding.measure(draft.plane).withUnit(places.unit());
    }
    if (places.metric().points().isEmpty()) {
      SideMatrix.requireNotNegative(places.metric(), draft.names, source.name());
    } else if (places.geographic()) {
      context.note("Distances are great-circle kilometers; --set distances=FILE gives roads.");
    } else if (draft.plane != null) {
      context.note("Distances are straight lines, to " + places.scale() + " decimals.");
    }
    return places;
  }

  private Travel timed(Places places, List<Time> times) {
    String file = context.settings().get(TIMES);
    BigDecimal speed = context.settings().get(SPEED);
    if (!file.isEmpty() && speed.signum() > 0) {
      throw new InputException("Travel times come from speed or from times. Leave out one.");
    }
    if (!file.isEmpty()) {
      context.note("Travel times come from " + file + ", in minutes.");
      Places matrix = SideMatrix.read(file, draft, source, context);
      double seconds = SECONDS_PER_MINUTE / Math.pow(10, matrix.scale());
      return new Travel(
          places, ScaledMetric.of(inOrder(matrix.metric()), seconds), TimeScale.CLOCK);
    }
    if (speed.signum() > 0) {
      context.note(
          "Vehicles cover %s an hour. Times that are plain numbers are minutes."
              .formatted(speed.toPlainString() + (isInKilometers() ? " km" : "")));
      double perHour = speed.movePointRight(places.scale()).doubleValue();
      double seconds = SECONDS_PER_MINUTE * MINUTES_PER_HOUR / perHour;
      return new Travel(places, ScaledMetric.of(places.metric(), seconds), TimeScale.CLOCK);
    }
    return timedByDistance(places, times);
  }

  /** The convention of the benchmarks, which makes no sense on a clock or on the globe. */
  private Travel timedByDistance(Places places, List<Time> times) {
    if (!times.isEmpty()) {
      if (times.stream().anyMatch(Time::onClock) || (isInKilometers() && !draft.numbered)) {
        throw new InputException(
            source.name()
                + " has times, but nothing says how long travel takes. Add --set speed=40, in"
                + " distance per hour, or --set times=FILE, a matrix of minutes.");
      }
      context.note("A leg's travel time is its distance; --set speed or times changes that.");
    }
    int finest = Math.max(places.scale(), Decimals.neededBy(times.stream().map(Time::amount)));
    Metric travelTimes = ScaledMetric.of(places.metric(), Math.pow(10, finest - places.scale()));
    return new Travel(places, travelTimes, TimeScale.ofDecimals(finest));
  }

  private boolean isInKilometers() {
    return draft.isGeographic() && context.settings().get(DISTANCES).isEmpty();
  }

  private Metric inOrder(Metric metric) {
    return order[0] == 0 ? metric : metric.select(order);
  }
}
