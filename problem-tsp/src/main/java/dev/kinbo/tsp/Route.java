package dev.kinbo.tsp;

import java.util.Arrays;

/**
 * A solution: cities, numbered from 0 as in the instance, in the order of their visits. Immutable.
 */
public final class Route {
  private final int[] cities;

  private Route(int[] cities) {
    this.cities = cities;
  }

  public static Route of(int... cities) {
    return new Route(cities.clone());
  }

  public int size() {
    return cities.length;
  }

  /** The city visited at a step, from 0. */
  public int city(int step) {
    return cities[step];
  }

  public int[] toArray() {
    return cities.clone();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Route route && Arrays.equals(cities, route.cities);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(cities);
  }

  @Override
  public String toString() {
    return Arrays.toString(cities);
  }
}
