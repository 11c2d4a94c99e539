package dev.kinbo.routing.rule;

import static dev.kinbo.routing.Stops.DEPOT;

import dev.kinbo.model.Term;
import dev.kinbo.routing.Stops;

/**
 * Lateness as time warp: a vehicle that comes late is set back to the closing time, and pays the
 * difference. The two ends of a route then join in constant time (Vidal and others, 2013).
 */
final class TimeWarp {
  /** In a head, when its last stop is left. In a tail, the latest arrival that adds no warp. */
  private static final int CLOCK = 0;

  private static final int WARP = 1;

  // Each stop's three times stand together, since a step reads them all.
  private static final int OPENS = 0;
  private static final int CLOSES = 1;
  private static final int SERVICE = 2;
  private static final int STRIDE = 3;

  private final Stops stops;
  private final long[] times;
  private final long depotOpens;
  private final long depotCloses;

  TimeWarp(Stops stops) {
    this.stops = stops;
    depotOpens = stops.opens(DEPOT);
    depotCloses = stops.closes(DEPOT);
    times = new long[STRIDE * stops.count()];
    for (int stop = 0; stop < stops.count(); stop++) {
      times[STRIDE * stop + OPENS] = stops.opens(stop);
      times[STRIDE * stop + CLOSES] = stops.closes(stop);
      times[STRIDE * stop + SERVICE] = stops.serviceTime(stop);
    }
  }

  Term term() {
    return Term.twoWay(2, this::forward, this::backward, this::meet);
  }

  private void forward(long[] head, int route, int previous, int stop) {
    int at = STRIDE * stop;
    long arrival = departure(head, previous) + stops.travelTime(previous, stop);
    long inTime = Math.min(arrival, times[at + CLOSES]);
    head[WARP] += arrival - inTime;
    head[CLOCK] = Math.max(inTime, times[at + OPENS]) + times[at + SERVICE];
  }

  private void backward(long[] tail, int route, int next, int stop) {
    int at = STRIDE * stop;
    long latestStart = deadline(tail, next) - stops.travelTime(stop, next) - times[at + SERVICE];
    long whileOpen = Math.max(latestStart, times[at + OPENS]);
    tail[WARP] += whileOpen - latestStart;
    tail[CLOCK] = Math.min(whileOpen, times[at + CLOSES]);
  }

  private long meet(long[] head, long[] tail, int route, int last, int first) {
    long arrival = departure(head, last) + stops.travelTime(last, first);
    return head[WARP] + tail[WARP] + Math.max(0, arrival - deadline(tail, first));
  }

  private long departure(long[] head, int last) {
    return last == DEPOT ? depotOpens : head[CLOCK];
  }

  private long deadline(long[] tail, int first) {
    return first == DEPOT ? depotCloses : tail[CLOCK];
  }
}
