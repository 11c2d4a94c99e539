package dev.kinbo.tsp.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;

/** The greedy-edge tour. */
public final class GreedyStart extends Construction {
  public GreedyStart() {
    super("greedy", "Takes the shortest edges that can still be part of a tour", TourState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return () -> tour.setOrder(tour.graph().greedyOrder());
  }
}
