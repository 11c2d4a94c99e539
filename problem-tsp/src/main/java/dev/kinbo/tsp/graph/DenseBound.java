package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Candidates.PRECISION;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.SearchSpace;
import java.util.Arrays;

/**
 * The Held–Karp bound for given potentials. The ascent's own value is no bound, as it saw only some
 * edges: this builds the 1-tree over all of them, in exact arithmetic and O(n²) time.
 */
final class DenseBound {
  /** The pairs of cities that may be looked at for each second of the budget. */
  private static final double PAIRS_PER_SECOND = 1e6;

  private DenseBound() {}

  static long of(Graph graph, long[] potentials, Budget budget) {
    int size = graph.size();
    if (0.5 * size * size > PAIRS_PER_SECOND * Math.min(budget.seconds(), 100)) {
      return SearchSpace.NO_BOUND;
    }
    // Prim's method. The cities outside the tree are those before `outside`.
    int[] cities = new int[size];
    Arrays.setAll(cities, city -> city);
    long[] reach = new long[size];
    Arrays.fill(reach, Long.MAX_VALUE);
    int[] via = new int[size];
    int[] degree = new int[size];
    long total = 0;
    int joined = size - 1;
    for (int outside = size - 1; outside > 0; ) {
      if (budget.expired()) {
        return SearchSpace.NO_BOUND;
      }
      int closest = 0;
      for (int i = 0; i < outside; i++) {
        long weight = weight(graph, potentials, joined, cities[i]);
        if (weight < reach[i]) {
          reach[i] = weight;
          via[cities[i]] = joined;
        }
        closest = reach[i] < reach[closest] ? i : closest;
      }
      joined = cities[closest];
      total += reach[closest];
      degree[joined]++;
      degree[via[joined]]++;
      outside--;
      cities[closest] = cities[outside];
      reach[closest] = reach[outside];
    }
    long extra = Long.MIN_VALUE;
    for (int city = 0; city < size; city++) {
      total -= 2 * potentials[city];
      if (degree[city] == 1) {
        extra = Math.max(extra, secondLightest(graph, potentials, city));
      }
    }
    return graph.offset() - Math.floorDiv(-(total + extra), PRECISION);
  }

  /** A leaf with its two lightest edges, and the tree without it, make a minimum 1-tree. */
  private static long secondLightest(Graph graph, long[] potentials, int leaf) {
    long lightest = Long.MAX_VALUE;
    long second = Long.MAX_VALUE;
    for (int other = 0; other < graph.size(); other++) {
      long weight = other == leaf ? Long.MAX_VALUE : weight(graph, potentials, leaf, other);
      second = Math.min(second, Math.max(lightest, weight));
      lightest = Math.min(lightest, weight);
    }
    return second;
  }

  private static long weight(Graph graph, long[] potentials, int a, int b) {
    return PRECISION * graph.distance(a, b) + potentials[a] + potentials[b];
  }
}
