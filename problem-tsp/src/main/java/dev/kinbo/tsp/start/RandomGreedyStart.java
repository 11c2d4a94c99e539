package dev.kinbo.tsp.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;

/** Tours that differ everywhere yet are quick to optimize, as a population needs. */
public final class RandomGreedyStart extends Construction {
  public RandomGreedyStart() {
    super("random-greedy", "Takes promising edges at random, then the shortest", TourState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return () -> tour.setOrder(tour.graph().randomGreedyOrder(search.random()));
  }
}
