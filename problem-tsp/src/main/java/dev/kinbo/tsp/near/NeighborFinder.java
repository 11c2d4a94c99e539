package dev.kinbo.tsp.near;

/**
 * Finds, among a set of cities, those nearest to a given one. Threads may share it until a removal.
 */
public interface NeighborFinder {
  /** Fills {@code found} with the nearest members other than the city itself. */
  void findNearest(int city, NearestCities found);

  void remove(int city);
}
