package dev.kinbo.tsp.start;

import dev.kinbo.tsp.graph.Candidates;
import dev.kinbo.tsp.graph.Graph;
import dev.kinbo.tsp.near.Distances;
import dev.kinbo.tsp.tour.Fragments;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The tours of a graph that the constructions build. Each keeps the fixed edges. */
final class StartTours {
  /** A random edge is one of a city's best so many. More give more varied tours, but longer. */
  private static final int RANDOM_CHOICES = 3;

  private StartTours() {}

  static int[] along(Graph graph, int[] order) {
    return fragments(graph).tourAlong(order);
  }

  static int[] nearestNeighbor(Graph graph, int start) {
    return fragments(graph).nearestNeighborTour(distances(graph), start);
  }

  /** A tour of promising edges taken at random, and of the shortest edges where those run out. */
  static int[] randomGreedy(Graph graph, RandomGenerator random) {
    Fragments fragments = fragments(graph);
    Candidates candidates = graph.promising();
    for (int pass = 0; pass < 2; pass++) {
      for (int city = 0; city < graph.size(); city++) {
        int choices = Math.min(RANDOM_CHOICES, candidates.count(city));
        if (choices > 0) {
          fragments.tryJoin(city, candidates.neighbor(city, random.nextInt(choices)));
        }
      }
    }
    int ranks = IntStream.range(0, graph.size()).map(candidates::count).max().orElse(0);
    for (int rank = 0; rank < ranks; rank++) {
      for (int city = 0; city < graph.size(); city++) {
        if (rank < candidates.count(city)) {
          fragments.tryJoin(city, candidates.neighbor(city, rank));
        }
      }
    }
    return fragments.greedyTour(distances(graph));
  }

  private static Fragments fragments(Graph graph) {
    return new Fragments(graph.size(), graph::fixedPartner, graph::isForbidden);
  }

  private static Distances distances(Graph graph) {
    return new Distances(graph.size(), graph.points(), graph::distance);
  }
}
