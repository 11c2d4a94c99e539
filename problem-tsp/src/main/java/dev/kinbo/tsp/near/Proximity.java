package dev.kinbo.tsp.near;

import dev.kinbo.tsp.graph.Graph;

/**
 * Finds, among a set of cities, those nearest to a given one. Threads may share it until a removal.
 */
public interface Proximity {
  /** Fills a shortlist with the nearest members other than the city itself. */
  void findNearest(int city, Shortlist found);

  void remove(int city);

  /** A k-d tree where there are coordinates, and otherwise a plain scan. */
  static Proximity of(Graph graph, int[] members) {
    if (graph.points().isPresent()) {
      return new KdTree(graph.points().get(), members);
    }
    boolean[] removed = new boolean[graph.size()];
    return new Proximity() {
      @Override
      public void findNearest(int city, Shortlist found) {
        found.clear();
        for (int member : members) {
          if (member != city && !removed[member]) {
            found.offer(member, (double) graph.distance(city, member));
          }
        }
      }

      @Override
      public void remove(int city) {
        removed[city] = true;
      }
    };
  }
}
