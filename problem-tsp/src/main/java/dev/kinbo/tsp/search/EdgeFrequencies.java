package dev.kinbo.tsp.search;

import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.graph.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** How many tours of a population use each edge, and the entropy of that distribution. */
final class EdgeFrequencies {
  private final Graph graph;
  private final List<Route> members = new ArrayList<>();
  private final List<int[]> adjacencies = new ArrayList<>();

  /** For the lower city of each edge: pairs of the higher city and the count. */
  private final int[][] tallies;

  /** An edge's term of the entropy, by its count. */
  private double[] entropy = new double[0];

  EdgeFrequencies(Graph graph) {
    this.graph = graph;
    tallies = new int[graph.size()][];
  }

  /**
   * Catches up with a population, in time proportional to the members that were replaced.
   *
   * @return whether it is of another size, and so a new one
   */
  @SuppressWarnings("ReferenceEquality") // A member that stays is the same object.
  boolean update(List<Route> population) {
    boolean fresh = population.size() != members.size();
    if (fresh) {
      restart(population.size());
    }
    for (int index = 0; index < population.size(); index++) {
      Route route = population.get(index);
      if (index == members.size()) {
        members.add(route);
        adjacencies.add(Adjacency.of(graph.toOrder(route.toArray())));
        for (int city = 0; city < graph.size(); city++) {
          count(adjacencies.get(index), city, 1);
        }
      } else if (members.set(index, route) != route) {
        int[] links = Adjacency.of(graph.toOrder(route.toArray()));
        replace(adjacencies.set(index, links), links);
      }
    }
    return fresh;
  }

  private void restart(int population) {
    members.clear();
    adjacencies.clear();
    Arrays.fill(tallies, new int[0]);
    entropy = new double[population + 2];
    for (int count = 1; count < entropy.length; count++) {
      double share = (double) count / population;
      entropy[count] = -share * StrictMath.log(share);
    }
  }

  private void replace(int[] oldLinks, int[] newLinks) {
    for (int city = 0; city < graph.size(); city++) {
      if (!Adjacency.agree(oldLinks, newLinks, city)) {
        count(oldLinks, city, -1);
        count(newLinks, city, 1);
      }
    }
  }

  private void count(int[] links, int city, int change) {
    for (int side = 0; side < 2; side++) {
      int neighbor = links[2 * city + side];
      if (city < neighbor) {
        int place = find(city, neighbor);
        if (place == tallies[city].length) {
          tallies[city] = Arrays.copyOf(tallies[city], place + 2);
          tallies[city][place] = neighbor;
        }
        tallies[city][place + 1] += change;
      }
    }
  }

  private int find(int lower, int higher) {
    int[] tally = tallies[lower];
    int place = 0;
    while (place < tally.length && tally[place] != higher) {
      place += 2;
    }
    return place;
  }

  /** The change in entropy if one tour more (1) or fewer (-1) used an edge. */
  double entropyChange(int a, int b, int change) {
    if (members.isEmpty()) {
      return 0;
    }
    int lower = Math.min(a, b);
    int place = find(lower, Math.max(a, b));
    int count = place == tallies[lower].length ? 0 : tallies[lower][place + 1];
    return entropy[Math.max(0, count + change)] - entropy[count];
  }

  /** A route's {@link Adjacency}, which the caller must not change. */
  @SuppressWarnings("ReferenceEquality")
  int[] adjacencyOf(Route route) {
    for (int index = 0; index < members.size(); index++) {
      if (members.get(index) == route) {
        return adjacencies.get(index);
      }
    }
    return Adjacency.of(graph.toOrder(route.toArray()));
  }
}
