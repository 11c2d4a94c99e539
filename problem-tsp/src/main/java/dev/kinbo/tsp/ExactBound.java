package dev.kinbo.tsp;

import dev.kinbo.tsp.graph.Graph;
import java.util.Arrays;

/** The optimum of a tiny graph, by the dynamic program of Bellman, Held and Karp (1962). */
final class ExactBound {
  /** Time and memory double with each city. */
  static final int MOST_CITIES = 14;

  private ExactBound() {}

  static long of(Graph graph) {
    int others = graph.size() - 1;
    if (others == 0) {
      return 0;
    }
    // shortest[set][last]: from the city numbered `others`, through the set, ending at `last`.
    long[][] shortest = new long[1 << others][others];
    for (int set = 1; set < shortest.length; set++) {
      Arrays.fill(shortest[set], Long.MAX_VALUE);
      for (int last = 0; last < others; last++) {
        if ((set & 1 << last) != 0) {
          shortest[set][last] = extend(graph, shortest, set & ~(1 << last), last);
        }
      }
    }
    return graph.offset() + extend(graph, shortest, shortest.length - 1, others);
  }

  private static long extend(Graph graph, long[][] shortest, int set, int city) {
    long best = set == 0 ? graph.distance(graph.size() - 1, city) : Long.MAX_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int last = Integer.numberOfTrailingZeros(rest);
      best = Math.min(best, shortest[set][last] + graph.distance(last, city));
    }
    return best;
  }
}
