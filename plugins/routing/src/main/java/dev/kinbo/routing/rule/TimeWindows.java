package dev.kinbo.routing.rule;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Row;
import dev.kinbo.model.Model;
import dev.kinbo.model.form.Items;
import dev.kinbo.routing.Constraint;
import dev.kinbo.routing.Rule;
import dev.kinbo.routing.Stops;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Service starts within each stop's window, and routes are back before the depot closes. */
public final class TimeWindows extends Rule {
  // What waiting and lateness add to nearness, for each unit of travel (Vidal and others, 2013).
  private static final double WAITING_WEIGHT = 0.2;
  private static final double LATENESS_WEIGHT = 1;

  public TimeWindows() {
    super("time-windows", "Service starts within each stop's window", List.of());
  }

  @Override
  public Optional<Constraint> bind(Stops stops, List<Row> rows, Context context) {
    if (IntStream.range(DEPOT, stops.count())
        .allMatch(stop -> stops.closes(stop) == Stops.UNLIMITED)) {
      return Optional.empty();
    }
    double distance = 0;
    double time = 0;
    for (int stop = 0; stop < stops.count(); stop++) {
      distance += (double) stops.distance(DEPOT, stop);
      time += (double) stops.travelTime(DEPOT, stop);
    }
    return Optional.of(new Windows(stops, time == 0 ? 1 : distance / time));
  }

  /** The speed, a mean, turns time into distance. */
  private record Windows(Stops stops, double speed) implements Constraint {
    @Override
    public long violation(Items route) {
      return Arrays.stream(lateness(route)).sum();
    }

    /**
     * How late each stop is reached, and then the depot. A late vehicle goes on as if it had come
     * just in time, so that one delay counts once.
     */
    private long[] lateness(Items route) {
      long[] lateness = new long[route.size() + 1];
      long clock = stops.opens(DEPOT);
      int here = DEPOT;
      for (int position = 0; position <= route.size(); position++) {
        int next = position < route.size() ? route.get(position) : DEPOT;
        clock += stops.travelTime(here, next);
        if (clock > stops.closes(next)) {
          lateness[position] = clock - stops.closes(next);
          clock = stops.closes(next);
        } else if (clock < stops.opens(next)) {
          clock = stops.opens(next);
        }
        clock += stops.serviceTime(next);
        here = next;
      }
      return lateness;
    }

    @Override
    public Model addTo(Model model, String name) {
      return model.require(name, new TimeWarp(stops).term().checkedAgainst(this::violation));
    }

    @Override
    public List<Misfit> explain(Items route) {
      List<Misfit> misfits = new ArrayList<>();
      long[] lateness = lateness(route);
      for (int position = 0; position < route.size(); position++) {
        if (lateness[position] > 0) {
          misfits.add(late(route.get(position), lateness[position]));
        }
      }
      if (lateness[route.size()] > 0) {
        long closes = stops.closes(DEPOT);
        misfits.add(
            new Misfit(
                route.get(route.size() - 1),
                "from there the depot is not reached before %s, and it closes at %s"
                    .formatted(
                        stops.showTime(closes + lateness[route.size()]), stops.showTime(closes))));
      }
      return misfits;
    }

    private Misfit late(int stop, long lateness) {
      long closes = stops.closes(stop);
      long direct = stops.opens(DEPOT) + stops.travelTime(DEPOT, stop);
      String arrival =
          direct > closes
              ? "even straight from the depot it is reached at " + stops.showTime(direct)
              : "it is not reached before " + stops.showTime(closes + lateness);
      return new Misfit(stop, arrival + ", and its window closes at " + stops.showTime(closes));
    }

    @Override
    public long nearness(int stop, int other, long distance) {
      return distance + (long) (speed * Math.min(mismatch(stop, other), mismatch(other, stop)));
    }

    /** The waiting and the lateness that cannot be avoided if one stop follows the other. */
    private double mismatch(int from, int to) {
      long leg = stops.serviceTime(from) + stops.travelTime(from, to);
      long waiting = Math.max(0, stops.opens(to) - leg - stops.closes(from));
      long lateness = Math.max(0, stops.opens(from) + leg - stops.closes(to));
      return WAITING_WEIGHT * (double) waiting + LATENESS_WEIGHT * (double) lateness;
    }
  }
}
