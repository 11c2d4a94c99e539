package dev.kinbo.tsp;

import dev.kinbo.tsp.near.NearestCities;
import dev.kinbo.tsp.near.NeighborFinder;
import dev.kinbo.tsp.places.Metric;
import java.util.stream.IntStream;

/** Puts cities into a route one by one, each where it adds least to the length. */
final class CheapestInsertion {
  /** Beyond so many trials in all, a city is tried only beside its nearest in the old route. */
  private static final long MOST_TRIALS = 50_000_000;

  private static final int NEAREST_TRIED = 8;

  private final TspInstance instance;
  private final Metric metric;

  /**
   * The route is a ring, in which a path has one more stop that is at no distance from any city.
   */
  private final int gap;

  private final int[] next;
  private final int[] previous;

  private CheapestInsertion(TspInstance instance, int[] order) {
    this.instance = instance;
    metric = instance.metric();
    gap = instance.size();
    next = new int[gap + 1];
    previous = new int[gap + 1];
    int last = instance.closed() ? order[order.length - 1] : gap;
    for (int city : order) {
      link(last, city);
      last = city;
    }
    link(last, instance.closed() ? order[0] : gap);
  }

  static int[] complete(TspInstance instance, int[] order, int[] added) {
    CheapestInsertion ring = new CheapestInsertion(instance, order);
    if (instance.metric().points().isPresent()
        && (long) added.length * instance.size() > MOST_TRIALS) {
      ring.insertBesideNearest(order, added);
    } else {
      for (int done = 0; done < added.length; done++) {
        ring.insertAfterOneOf(ring.stopsFrom(order[0], order.length + done + 1), added[done]);
      }
    }
    return ring.stopsFrom(instance.closed() ? order[0] : ring.next[ring.gap], instance.size());
  }

  private void insertBesideNearest(int[] order, int[] added) {
    NeighborFinder finder = NeighborFinder.among(order, metric.points(), gap, metric::between);
    NearestCities found = new NearestCities(NEAREST_TRIED);
    for (int city : added) {
      finder.findNearest(city, found);
      IntStream near = IntStream.range(0, found.size()).map(found::city);
      insertAfterOneOf(near.flatMap(other -> IntStream.of(other, previous[other])).toArray(), city);
    }
  }

  private void insertAfterOneOf(int[] stops, int city) {
    int best = stops[0];
    long least = Long.MAX_VALUE;
    for (int stop : stops) {
      long detour = distance(stop, city) + distance(city, next[stop]) - distance(stop, next[stop]);
      if (detour < least && !displacesAnEnd(stop)) {
        least = detour;
        best = stop;
      }
    }
    if (!instance.closed() && instance.start().orElse(gap) == city) {
      best = gap;
    } else if (instance.end().orElse(gap) == city) {
      best = previous[gap];
    }
    link(city, next[best]);
    link(best, city);
  }

  private boolean displacesAnEnd(int stop) {
    return stop == gap
        ? instance.start().orElse(-1) == next[gap]
        : next[stop] == gap && instance.end().orElse(-1) == stop;
  }

  private long distance(int from, int to) {
    return from == to || from == gap || to == gap ? 0 : metric.between(from, to);
  }

  private void link(int from, int to) {
    next[from] = to;
    previous[to] = from;
  }

  private int[] stopsFrom(int first, int count) {
    return IntStream.iterate(first, stop -> next[stop]).limit(count).toArray();
  }
}
