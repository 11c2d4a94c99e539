package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.api.problem.SearchSpace;

/**
 * For each city, the few others to which it is worth trying a new edge. Fixed and forbidden edges
 * are left out. Immutable.
 *
 * <p>A list is sorted by {@code PRECISION * distance + potential(neighbor)}. In {@link
 * Graph#nearest} every potential is 0, so that is by distance.
 */
public final class Candidates {
  /** Potentials are in this many parts of a unit of distance. */
  public static final int PRECISION = 64;

  /** A city's entries start at {@code width * city}. */
  private final int width;

  private final int[] counts;
  private final int[] neighbors;
  private final long[] distances;
  private final long[] potentials;
  private final long bound;

  Candidates(int width, long[] potentials, long bound) {
    this.width = width;
    this.potentials = potentials;
    this.bound = bound;
    counts = new int[potentials.length];
    neighbors = new int[width * counts.length];
    distances = new long[width * counts.length];
  }

  Candidates(int size, int width) {
    this(width, new long[size], SearchSpace.NO_BOUND);
  }

  public int count(int city) {
    return counts[city];
  }

  public int neighbor(int city, int rank) {
    return neighbors[width * city + rank];
  }

  public long distance(int city, int rank) {
    return distances[width * city + rank];
  }

  /**
   * The city's Held–Karp multiplier. Adding it to all the city's edges changes every tour by the
   * same amount, but makes the short edges those that a tour can use.
   */
  public long potential(int city) {
    return potentials[city];
  }

  /** The lower bound on every tour that was proven along the way, or {@code NO_BOUND}. */
  public long bound() {
    return bound;
  }

  /** While building: adds a neighbor in its place, unless it is there or the list is full. */
  void add(int city, int neighbor, long distance) {
    int first = width * city;
    int place = first + counts[city];
    if (counts[city] == width || contains(city, neighbor)) {
      return;
    }
    long key = PRECISION * distance + potentials[neighbor];
    while (place > first
        && PRECISION * distances[place - 1] + potentials[neighbors[place - 1]] > key) {
      neighbors[place] = neighbors[place - 1];
      distances[place] = distances[place - 1];
      place--;
    }
    neighbors[place] = neighbor;
    distances[place] = distance;
    counts[city]++;
  }

  /** While building: adds a neighbor that is no nearer than those before it. */
  void append(int city, int neighbor, long distance) {
    int place = width * city + counts[city]++;
    neighbors[place] = neighbor;
    distances[place] = distance;
  }

  boolean contains(int city, int neighbor) {
    for (int rank = 0; rank < counts[city]; rank++) {
      if (neighbor(city, rank) == neighbor) {
        return true;
      }
    }
    return false;
  }

  /** These lists, with each edge also at its other end as far as some more places allow. */
  Candidates mutual(int morePlaces) {
    Candidates both = new Candidates(width + morePlaces, potentials, bound);
    for (int city = 0; city < counts.length; city++) {
      for (int rank = 0; rank < counts[city]; rank++) {
        both.append(city, neighbor(city, rank), distance(city, rank));
      }
    }
    for (int city = 0; city < counts.length; city++) {
      for (int rank = 0; rank < counts[city]; rank++) {
        both.add(/* city= */ neighbor(city, rank), /* neighbor= */ city, distance(city, rank));
      }
    }
    return both;
  }

  /** The lists among some of the cities, in their new numbering. */
  Candidates restrictTo(int[] cities, int[] numberOf) {
    Candidates part = new Candidates(cities.length, width);
    for (int number = 0; number < cities.length; number++) {
      int city = cities[number];
      part.potentials[number] = potentials[city];
      for (int rank = 0; rank < counts[city]; rank++) {
        if (numberOf[neighbor(city, rank)] != NONE) {
          part.append(number, numberOf[neighbor(city, rank)], distance(city, rank));
        }
      }
    }
    return part;
  }
}
