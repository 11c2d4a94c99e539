package dev.kinbo.tsp.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;

/** The nearest-neighbor tour from a random city. */
public final class NearestNeighborStart extends Construction {
  public NearestNeighborStart() {
    super("nearest-neighbor", "From a random city, always goes to the nearest", TourState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return () ->
        tour.setOrder(tour.graph().nearestNeighborOrder(search.random().nextInt(tour.size())));
  }
}
