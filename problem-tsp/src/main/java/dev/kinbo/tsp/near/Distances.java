package dev.kinbo.tsp.near;

import dev.kinbo.tsp.places.Points;
import java.util.Optional;

/**
 * What a search for near cities needs to know of a graph.
 *
 * @param points where the cities lie, if their distances come from coordinates
 */
public record Distances(int size, Optional<Points> points, EdgeLength length) {
  /** The distance between two cities. */
  public interface EdgeLength {
    long between(int a, int b);
  }

  /** Searches some of the cities: by a k-d tree if there are coordinates, else by a plain scan. */
  public NeighborFinder among(int[] members) {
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
}
