package dev.kinbo.tsp.search;

/**
 * Tours as each city's two neighbors, at 2 * city and 2 * city + 1, which is how they are compared.
 */
final class Adjacency {
  private Adjacency() {}

  static int[] of(int[] order) {
    int[] links = new int[2 * order.length];
    int previous = order[order.length - 1];
    for (int city : order) {
      links[2 * previous + 1] = city;
      links[2 * city] = previous;
      previous = city;
    }
    return links;
  }

  static int[] toOrder(int[] links) {
    int[] order = new int[links.length / 2];
    int previous = links[0];
    for (int step = 0, city = 0; step < order.length; step++) {
      order[step] = city;
      int next = other(links, city, previous);
      previous = city;
      city = next;
    }
    return order;
  }

  static boolean has(int[] links, int a, int b) {
    return links[2 * a] == b || links[2 * a + 1] == b;
  }

  /** The neighbor of a city that is not the given one. */
  static int other(int[] links, int city, int neighbor) {
    return links[2 * city] ^ links[2 * city + 1] ^ neighbor;
  }

  /** Whether a city has the same two neighbors in both tours. */
  static boolean agree(int[] first, int[] second, int city) {
    int a = first[2 * city];
    int b = first[2 * city + 1];
    int c = second[2 * city];
    int d = second[2 * city + 1];
    return a + b == c + d && a * (long) b == c * (long) d; // With no branch on their order.
  }
}
