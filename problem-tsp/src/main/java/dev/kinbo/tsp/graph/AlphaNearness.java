package dev.kinbo.tsp.graph;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.tsp.near.NearestCities;
import java.util.Arrays;
import java.util.Comparator;

/**
 * Helsgaun's α-nearness (2000): how much longer the minimum spanning tree gets if it must hold an
 * edge. That is the edge's weight less the heaviest weight on the tree's path between its cities.
 */
final class AlphaNearness {
  /** Kruskal's forest, joined by size and never compressed, so that it keeps each join's weight. */
  private final int[] parent;

  private final double[] joinedAt;

  private AlphaNearness(SparseGraph sparse, double[] potentials) {
    OneTree tree = new OneTree(sparse);
    tree.build(potentials);
    parent = new int[sparse.size];
    Arrays.setAll(parent, city -> city);
    joinedAt = new double[sparse.size];
    Arrays.fill(joinedAt, Double.POSITIVE_INFINITY);
    int[] members = new int[sparse.size];
    Arrays.fill(members, 1);
    Integer[] byWeight =
        Arrays.stream(tree.edges, 0, sparse.size - 1).boxed().toArray(Integer[]::new);
    Arrays.sort(byWeight, Comparator.comparingDouble(edge -> sparse.weight(edge, potentials)));
    for (int edge : byWeight) {
      int a = root(sparse.from[edge]);
      int b = root(sparse.to[edge]);
      int smaller = members[a] < members[b] ? a : b;
      int larger = a + b - smaller;
      parent[smaller] = larger;
      joinedAt[smaller] = sparse.weight(edge, potentials);
      members[larger] += members[smaller];
    }
  }

  /** Each city's edges of least α. */
  static Candidates candidates(
      Graph graph, SparseGraph sparse, double[] potentials, int width, Budget budget) {
    AlphaNearness nearness = new AlphaNearness(sparse, potentials);
    NearestCities[] best = new NearestCities[sparse.size];
    Arrays.setAll(best, city -> new NearestCities(width));
    for (int edge = 0; edge < sparse.edges(); edge++) {
      int a = sparse.from[edge];
      int b = sparse.to[edge];
      if (!graph.isFixed(a, b)) {
        double alpha = sparse.weight(edge, potentials) - nearness.heaviestBetween(a, b);
        double key = alpha + NearestCities.tieBreak(a, b);
        best[a].offer(b, key);
        best[b].offer(a, key);
      }
    }
    long[] exact = Arrays.stream(potentials).mapToLong(Math::round).toArray();
    Candidates lists = new Candidates(width, exact, DenseBound.of(graph, exact, budget));
    for (int city = 0; city < sparse.size; city++) {
      for (int rank = 0; rank < best[city].size(); rank++) {
        lists.add(city, best[city].city(rank), graph.distance(city, best[city].city(rank)));
      }
    }
    return lists;
  }

  private int root(int city) {
    while (parent[city] != city) {
      city = parent[city];
    }
    return city;
  }

  private double heaviestBetween(int a, int b) {
    double heaviest = Double.NEGATIVE_INFINITY;
    while (a != b) {
      if (joinedAt[a] < joinedAt[b]) {
        heaviest = Math.max(heaviest, joinedAt[a]);
        a = parent[a];
      } else {
        heaviest = Math.max(heaviest, joinedAt[b]);
        b = parent[b];
      }
    }
    return heaviest;
  }
}
