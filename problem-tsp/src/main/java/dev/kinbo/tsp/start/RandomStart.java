package dev.kinbo.tsp.start;

import dev.kinbo.api.search.Construction;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.TourState;

/** A tour in random order. */
public final class RandomStart extends Construction {
  public RandomStart() {
    super("random", "Visits the cities in random order", TourState.class);
  }

  @Override
  public Runnable bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return () -> {
      int[] order = new int[tour.size()];
      for (int city = 1; city < order.length; city++) {
        int place = search.random().nextInt(city + 1);
        order[city] = order[place];
        order[place] = city;
      }
      tour.setOrder(tour.graph().orderAlong(order));
    };
  }
}
