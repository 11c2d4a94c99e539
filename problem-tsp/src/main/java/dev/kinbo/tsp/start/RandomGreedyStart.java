package dev.kinbo.tsp.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Candidates;
import dev.kinbo.tsp.graph.Graph;
import dev.kinbo.tsp.tour.Fragments;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Tours that differ everywhere yet are quick to optimize, as a population needs. */
public final class RandomGreedyStart extends Construction {
  /** A random edge is one of a city's best so many. More give more varied tours, but longer. */
  private static final int RANDOM_CHOICES = 3;

  public RandomGreedyStart() {
    super("random-greedy", "Takes promising edges at random, then the shortest", TourState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return () -> tour.setOrder(randomGreedy(tour.graph(), search.random()));
  }

  /** A tour of promising edges taken at random, and of the shortest edges where those run out. */
  private static int[] randomGreedy(Graph graph, RandomGenerator random) {
    Fragments fragments = graph.fragments();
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
    return fragments.greedyTour(graph.distances());
  }
}
