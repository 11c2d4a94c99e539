package dev.kinbo.routing.rule;

import static dev.kinbo.routing.Stops.DEPOT;
import static dev.kinbo.routing.Stops.UNLIMITED;

import dev.kinbo.model.Term;
import dev.kinbo.routing.Stops;

/**
 * By how much a route exceeds the longest shift, if it starts as late as its windows allow. Three
 * values sum up a stretch of stops, and two stretches join in constant time (Savelsbergh, 1992).
 */
final class Overtime {
  /** The stretch's travel and service, without waiting. */
  private static final int BUSY = 0;

  /** The earliest that it can end. */
  private static final int END = 1;

  /** The latest that it can start, if it is to reach each stop before that closes. */
  private static final int START = 2;

  private final Stops stops;

  Overtime(Stops stops) {
    this.stops = stops;
  }

  Term term() {
    return Term.twoWay(3, this::forward, this::backward, this::meet);
  }

  private void forward(long[] head, int route, int previous, int stop) {
    long leg = stops.travelTime(previous, stop);
    head[START] = Math.min(startOf(head, previous), stops.closes(stop) - leg - head[BUSY]);
    head[END] = Math.max(endOf(head, previous) + leg, stops.opens(stop)) + stops.serviceTime(stop);
    head[BUSY] += leg + stops.serviceTime(stop);
  }

  private void backward(long[] tail, int route, int next, int stop) {
    long leg = stops.serviceTime(stop) + stops.travelTime(stop, next);
    tail[START] = Math.min(stops.closes(stop), startOf(tail, next) - leg);
    tail[BUSY] += leg;
    tail[END] = Math.max(stops.opens(stop) + tail[BUSY], tail[END]);
  }

  private long meet(long[] head, long[] tail, int route, int last, int first) {
    long leg = stops.travelTime(last, first);
    long end = Math.max(endOf(head, last) + leg + tail[BUSY], tail[END]);
    long start = Math.min(startOf(head, last), startOf(tail, first) - leg - head[BUSY]);
    long busy = head[BUSY] + leg + tail[BUSY];
    long duration = Math.max(busy, end - Math.max(start, stops.opens(DEPOT)));
    return Math.max(0, duration - stops.longestShift());
  }

  /** The depot's closing time is no limit: a later start that saves waiting ends no later. */
  private static long startOf(long[] stretch, int neighbor) {
    return neighbor == DEPOT ? UNLIMITED : stretch[START];
  }

  private long endOf(long[] head, int last) {
    return last == DEPOT ? stops.opens(DEPOT) : head[END];
  }
}
