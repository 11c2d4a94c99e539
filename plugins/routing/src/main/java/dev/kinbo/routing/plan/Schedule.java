package dev.kinbo.routing.plan;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.model.form.Items;
import dev.kinbo.routing.Stops;
import java.util.ArrayList;
import java.util.List;

/**
 * One route, driven stop by stop.
 *
 * @param start when the vehicle leaves the depot
 * @param calls at the depot, at each stop, and at the depot again
 * @param end when it is back, or else done at its last stop
 * @param load what it leaves with: the sum of its stops' demands
 */
public record Schedule(long start, List<Call> calls, long end, long load, long distance) {
  /**
   * The vehicle at a stop or at the depot.
   *
   * @param load what is on board as it leaves
   * @param distance how far it has come from the depot
   */
  public record Call(
      int stop, long arrival, long waiting, long departure, long load, long distance) {}

  /**
   * The vehicle leaves in time for its first stop to open, and later only if the longest shift
   * needs it. It never leaves so late that it misses a window, or ends later, for that reason.
   */
  public static Schedule of(Stops stops, Items route) {
    Schedule earliest = drive(stops, route, stops.opens(DEPOT));
    long waited = 0;
    long slack = Stops.UNLIMITED;
    for (Call call : earliest.atStops()) {
      slack = Math.min(slack, waited + stops.closes(call.stop) - call.arrival);
      waited += call.waiting;
    }
    long wanted =
        Math.max(earliest.calls.get(1).waiting, earliest.duration() - stops.longestShift());
    long delay = Math.min(wanted, Math.min(slack, waited));
    return delay <= 0 ? earliest : drive(stops, route, earliest.start + delay);
  }

  private static Schedule drive(Stops stops, Items route, long start) {
    long load = route.sum(stops::demand);
    Call last = new Call(DEPOT, start, 0, start, load, 0);
    List<Call> calls = new ArrayList<>(List.of(last));
    for (int position = 0; position <= route.size(); position++) {
      int stop = position < route.size() ? route.get(position) : DEPOT;
      long arrival = last.departure + stops.travelTime(last.stop, stop);
      long waiting = Math.max(0, stops.opens(stop) - arrival);
      last =
          new Call(
              stop,
              arrival,
              waiting,
              arrival + waiting + stops.serviceTime(stop),
              last.load - stops.demand(stop),
              last.distance + stops.distance(last.stop, stop));
      calls.add(last);
    }
    return new Schedule(start, calls, last.arrival, load, last.distance);
  }

  public List<Call> atStops() {
    return calls.subList(1, calls.size() - 1);
  }

  public long duration() {
    return end - start;
  }
}
