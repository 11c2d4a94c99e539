package dev.kinbo.routing.instance;

import static dev.kinbo.routing.Stops.UNLIMITED;
import static dev.kinbo.routing.instance.RoutingSettings.CAPACITY;
import static dev.kinbo.routing.instance.RoutingSettings.CLOSED;
import static dev.kinbo.routing.instance.RoutingSettings.DEPOT;
import static dev.kinbo.routing.instance.RoutingSettings.SHIFT;
import static dev.kinbo.routing.instance.RoutingSettings.VEHICLES;
import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.Stops;
import dev.kinbo.routing.instance.RoutingInstance.BoundRule;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes an instance of a draft: applies the settings, counts in whole units, binds the rules. */
final class Assembly {
  /** A model holds about two million items. */
  private static final int MOST_STOPS = 2_000_000;

  private final Draft draft;
  private final Source source;
  private final Context context;

  /** The file's index of the depot, then of each stop. */
  private final int[] order;

  private final int vehicles;
  private final BigDecimal capacity;
  private final @Nullable Time shift;
  private final int loadDecimals;
  private final Travel travel;

  Assembly(Draft draft, Source source, Context context) {
    this.draft = draft;
    this.source = source;
    this.context = context;
    if (draft.nodes.size() < 2 || draft.nodes.size() > MOST_STOPS) {
      throw new InputException(
          "%s must hold a depot and from 1 to %s stops.".formatted(source.name(), MOST_STOPS - 1));
    }
    int depot = depot();
    order =
        IntStream.concat(
                IntStream.of(depot),
                IntStream.range(0, draft.nodes.size()).filter(node -> node != depot))
            .toArray();
    vehicles = context.settings().find(VEHICLES).orElse(draft.vehicles);
    capacity = context.settings().find(CAPACITY).orElse(draft.capacity);
    shift = shift();
    loadDecimals =
        Decimals.neededBy(
            Stream.concat(Stream.of(capacity), draft.nodes.stream().map(node -> node.demand)));
    Stream<Time> times =
        draft.nodes.stream().flatMap(node -> Stream.of(node.opens, node.closes, node.service));
    travel =
        new TravelReader(draft, order, source, context)
            .read(Stream.concat(times, Stream.ofNullable(shift)).filter(Objects::nonNull).toList());
  }

  RoutingInstance instance() {
    List<Visit> visits = new ArrayList<>(List.of(atDepot(draft.nodes.get(order[0]))));
    Arrays.stream(order).skip(1).forEach(node -> visits.add(atStop(draft.nodes.get(node))));
    if (capacity.signum() == 0
        && context.settings().find(CAPACITY).isEmpty()
        && visits.stream().anyMatch(visit -> visit.demand() > 0)) {
      context.warn(
          source.name() + " has demands, but vehicles carry any load. Add --set capacity=N.");
    }
    Fleet fleet =
        new Fleet(
            vehicles,
            capacity.signum() == 0 ? UNLIMITED : load(capacity),
            ticks(shift, UNLIMITED),
            context.settings().find(CLOSED).orElse(draft.closed));
    Network network = new Network(travel, draft.numbered, fleet, loadDecimals, visits);
    RoutingInstance instance = new RoutingInstance(network, bindRules(network));
    context.note(describe(instance));
    return instance;
  }

  private int depot() {
    String name = context.settings().get(DEPOT);
    if (name.isEmpty()) {
      return draft.depot;
    }
    if (!draft.names.contains(name)) {
      throw new InputException(
          "%s has no place '%s' to be the depot. Give a name as the file spells it, such as '%s'."
              .formatted(source.name(), name, draft.names.get(0)));
    }
    return draft.names.indexOf(name);
  }

  private @Nullable Time shift() {
    String text = context.settings().get(SHIFT).strip();
    if (text.isEmpty()) {
      return draft.shift;
    }
    Time time =
        text.matches("\\d{1,15}(\\.\\d{1,6})?")
            ? Time.plain(new BigDecimal(text))
            : Time.ofClock(text)
                .orElseThrow(
                    () ->
                        new InputException(
                            "shift must be a duration such as 8:00 or 480, not '" + text + "'."));
    return time.amount().signum() == 0 ? null : time;
  }

  private Visit atDepot(Node depot) {
    String name = draft.names.get(order[0]);
    if (depot.demand.signum() != 0) {
      throw depot.error(
          "'%s' is taken as the depot, but has a demand. Clear it, or name the depot with --set depot=NAME."
              .formatted(name));
    }
    if (ticks(depot.service, 0) > 0 || depot.vehicle > 0) {
      context.warn(
          "The depot '%s' has a service time or a vehicle, which was ignored. For loading, let it open later."
              .formatted(name));
    }
    return new Visit(
        0,
        ticks(depot.opens, 0),
        ticks(depot.closes, UNLIMITED),
        0,
        Visit.REQUIRED,
        Visit.ANY_VEHICLE);
  }

  private Visit atStop(Node stop) {
    if (vehicles > 0 && stop.vehicle > vehicles) {
      throw stop.error(
          "the stop is pinned to vehicle %s, but the fleet has %s. Lower it, or raise --set vehicles."
              .formatted(stop.vehicle, vehicles));
    }
    return new Visit(
        load(stop.demand),
        ticks(stop.opens, 0),
        ticks(stop.closes, UNLIMITED),
        ticks(stop.service, 0),
        stop.price == null
            ? Visit.REQUIRED
            : Decimals.whole(
                stop.price.movePointRight(travel.places().scale()), order.length, "prices"),
        stop.vehicle - 1);
  }

  private long load(BigDecimal amount) {
    return Decimals.whole(amount.movePointRight(loadDecimals), order.length, "loads");
  }

  private long ticks(@Nullable Time time, long absent) {
    return time == null
        ? absent
        : Decimals.whole(travel.timeScale().ticks(time), order.length, "times");
  }

  private List<BoundRule> bindRules(Stops stops) {
    List<BoundRule> bound = new ArrayList<>();
    for (Rule rule : context.extensions(Rule.class)) {
      List<Row> rows = ofStops(draft.rowsOfRules.getOrDefault(rule.id(), List.of()));
      if (rule.columns().isEmpty()
          || rows.stream().anyMatch(row -> rule.columns().stream().anyMatch(row::has))) {
        rule.bind(stops, rows, context).ifPresent(asks -> bound.add(new BoundRule(rule, asks)));
      }
    }
    return bound;
  }

  private List<Row> ofStops(List<Row> rows) {
    return rows.isEmpty() ? rows : Arrays.stream(order).skip(1).mapToObj(rows::get).toList();
  }

  private static String describe(RoutingInstance instance) {
    Fleet fleet = instance.fleet();
    return "The depot is %s. Stops: %s. Vehicles: %s%s. Rules: %s."
        .formatted(
            instance.isNumbered()
                ? "node " + instance.name(Stops.DEPOT)
                : instance.mention(Stops.DEPOT),
            instance.count(),
            fleet.isLimited() ? "at most " + fleet.size() : "as many as are needed",
            fleet.returns() ? "" : ", which do not return",
            instance.rules().isEmpty()
                ? "none"
                : instance.rules().stream().map(each -> each.rule().id()).collect(joining(", ")));
  }
}
