package dev.kinbo.routing.rule;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.model.form.Items;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.Stops;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** A stop that names a pickup comes after it, on the same vehicle. */
public final class PickupBeforeDelivery extends Rule {
  private static final Column PICKUP = Column.optional("pickup", "pickup at", "pickup stop");

  public PickupBeforeDelivery() {
    super(
        "pickup-before-delivery",
        "A stop comes after the one in its column 'pickup', on the same vehicle",
        List.of(PICKUP));
  }

  @Override
  public Optional<Constraint> bind(Stops stops, List<Row> rows, Context context) {
    Map<String, Integer> stopsByName = new HashMap<>(Map.of("", NONE));
    // Every route starts at the depot, so a pickup there asks for nothing.
    IntStream.range(Stops.DEPOT, stops.count())
        .forEach(stop -> stopsByName.put(stops.name(stop), stop));
    int[] pickupOf = new int[stops.count()];
    for (int stop = 0; stop < pickupOf.length; stop++) {
      String name = rows.get(stop).text(PICKUP);
      Integer pickup = stopsByName.get(name);
      if (pickup == null) {
        throw rows.get(stop)
            .error(
                "pickup names '%s', which is no stop. Give the stop where the goods are fetched, or leave it empty."
                    .formatted(name));
      }
      pickupOf[stop] = pickup;
    }
    requireNoCircle(pickupOf, rows);
    return Optional.of(new Pairs(stops, pickupOf));
  }

  private static void requireNoCircle(int[] pickupOf, List<Row> rows) {
    int[] reachedFrom = new int[pickupOf.length];
    for (int first = 0; first < pickupOf.length; first++) {
      int stop = first;
      for (; stop != NONE && reachedFrom[stop] == 0; stop = pickupOf[stop]) {
        reachedFrom[stop] = first + 1;
      }
      if (stop != NONE && reachedFrom[stop] == first + 1) {
        throw rows.get(stop)
            .error(
                "the pickups lead back to this stop. Fill in pickup on the delivery's row only.");
      }
    }
  }

  private static final class Pairs implements Constraint {
    private final Stops stops;
    private final int[] pickupOf;

    /** How many deliveries each stop is the pickup of. */
    private final int[] deliveries;

    Pairs(Stops stops, int[] pickupOf) {
      this.stops = stops;
      this.pickupOf = pickupOf;
      deliveries = new int[pickupOf.length];
      IntStream.of(pickupOf).filter(stop -> stop != NONE).forEach(stop -> deliveries[stop]++);
    }

    /** Counts the ends of pairs on this route whose other end is not where it should be. */
    @Override
    public long violation(Items route) {
      long loose = 0;
      for (int position = 0; position < route.size(); position++) {
        loose += deliveries[route.get(position)];
        if (pickupOf[route.get(position)] != NONE) {
          loose += followsItsPickup(route, position) ? -1 : 1;
        }
      }
      return loose;
    }

    private boolean followsItsPickup(Items route, int position) {
      int pickup = pickupOf[route.get(position)];
      for (int earlier = position - 1; earlier >= 0; earlier--) {
        if (route.get(earlier) == pickup) {
          return true;
        }
      }
      return false;
    }

    @Override
    public List<Misfit> explain(Items route) {
      List<Misfit> misfits = new ArrayList<>();
      Map<Integer, Integer> delivered = new HashMap<>();
      IntStream.of(route.toArray())
          .forEach(stop -> delivered.merge(pickupOf[stop], 1, Integer::sum));
      for (int position = 0; position < route.size(); position++) {
        int stop = route.get(position);
        if (pickupOf[stop] != NONE && !followsItsPickup(route, position)) {
          String pickup = stops.name(pickupOf[stop]);
          misfits.add(new Misfit(stop, "its pickup '" + pickup + "' does not come before it"));
        }
        if (delivered.getOrDefault(stop, 0) < deliveries[stop]) {
          misfits.add(new Misfit(stop, "what is picked up there is not delivered by this vehicle"));
        }
      }
      return misfits;
    }

    /** The two ends of a pair move together, however far apart they lie. */
    @Override
    public long nearness(int stop, int other, long distance) {
      return pickupOf[stop] == other || pickupOf[other] == stop ? 0 : distance;
    }
  }
}
