package dev.kinbo.tsp.near;

import dev.kinbo.tsp.places.Points;
import java.util.Optional;

/**
 * Finds, among a set of cities, those nearest to a given one. Threads may share it until a removal.
 */
public interface NeighborFinder {
  /** The distance between two cities. */
  interface EdgeLength {
    long between(int a, int b);
  }

  /** Searches some of {@code size} cities: by a k-d tree if they have points, else by a scan. */
  static NeighborFinder among(int[] members, Optional<Points> points, int size, EdgeLength length) {
    if (points.isPresent()) {
      return new KdTree(points.get(), members);
    }
    boolean[] removed = new boolean[size];
    return new NeighborFinder() {
      @Override
      public void findNearest(int city, NearestCities found) {
        found.clear();
        for (int member : members) {
          if (member != city && !removed[member]) {
            found.offer(member, (double) length.between(city, member));
          }
        }
      }

      @Override
      public void remove(int city) {
        removed[city] = true;
      }
    };
  }

  /** Fills {@code found} with the nearest members other than the city itself. */
  void findNearest(int city, NearestCities found);

  void remove(int city);
}
