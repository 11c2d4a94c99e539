package dev.kinbo.tsp.near;

/** The few cities with the least keys among those offered, in order. */
public final class NearestCities {
  private final int[] cities;
  private final double[] keys;
  private int size;

  public NearestCities(int capacity) {
    cities = new int[capacity];
    keys = new double[capacity];
  }

  /** A tiny number fixed for each edge, so that among equals not every city picks the same ones. */
  public static double tieBreak(int a, int b) {
    long mixed = (a + 1L) * (b + 1L) * 0x9E3779B97F4A7C15L;
    return (double) (((mixed ^ (mixed >>> 32)) * 0x9E3779B97F4A7C15L) >>> 54) * 1e-4;
  }

  public void clear() {
    size = 0;
  }

  /** The key that a city must be below to get in. */
  double limit() {
    return isFull() ? keys[size - 1] : Double.POSITIVE_INFINITY;
  }

  public void offer(int city, double key) {
    if (key >= limit()) {
      return;
    }
    int place = isFull() ? size - 1 : size++;
    for (; place > 0 && keys[place - 1] > key; place--) {
      cities[place] = cities[place - 1];
      keys[place] = keys[place - 1];
    }
    cities[place] = city;
    keys[place] = key;
  }

  boolean isFull() {
    return size == cities.length;
  }

  public int size() {
    return size;
  }

  public int city(int rank) {
    return cities[rank];
  }

  public double key(int rank) {
    return keys[rank];
  }
}
