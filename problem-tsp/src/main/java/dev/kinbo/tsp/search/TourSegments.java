package dev.kinbo.tsp.search;

import dev.kinbo.api.Parameter;
import dev.kinbo.api.search.Decomposition;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Splitter;
import dev.kinbo.api.state.State;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TourState;
import java.util.Arrays;
import java.util.Map;

/**
 * Cuts a tour into stretches. Each keeps its two end cities, so however the stretches are reordered
 * inside, they join into a tour again.
 */
public final class TourSegments extends Decomposition {
  private static final Parameter<Integer> PART_SIZE =
      Parameter.integer(
          "part-size", 100_000, 100, Integer.MAX_VALUE, "The most cities in one stretch");

  /** The tour is not cut into shorter stretches, which would leave too little to reorder. */
  private static final int FEWEST_CITIES = 20;

  /** Each round shifts the cuts by this share of a stretch, which spreads them evenly. */
  private static final double GOLDEN_SECTION = 0.618034;

  public TourSegments() {
    super("segments", "Cuts the tour into stretches with fixed ends", TourState.class, PART_SIZE);
  }

  @Override
  public Splitter<Route> bind(Search<?> search) {
    return new Cutter(search.state(TourState.class), search.settings().get(PART_SIZE));
  }

  private static final class Cutter implements Splitter<Route> {
    private final TourState tour;
    private final int partSize;
    private int[][] stretches = new int[0][];

    Cutter(TourState tour, int partSize) {
      this.tour = tour;
      this.partSize = partSize;
    }

    @Override
    public int split(int workers, int round) {
      int size = tour.size();
      int parts = workers * (int) Math.ceil((double) size / partSize / workers);
      if (parts == 1 || size / parts < FEWEST_CITIES) {
        return 0;
      }
      int[] order = tour.order();
      int shift = (int) (round * GOLDEN_SECTION % 1 * size / parts);
      stretches = new int[parts][];
      for (int part = 0; part < parts; part++) {
        int from = (int) ((long) size * part / parts);
        int to = (int) ((long) size * (part + 1) / parts);
        stretches[part] = new int[to - from];
        Arrays.setAll(stretches[part], step -> order[(shift + from + step) % size]);
      }
      return parts;
    }

    @Override
    public State<Route> part(int index) {
      int[] cities = numbering(stretches[index]);
      int[] numberOf = new int[tour.size()];
      for (int number = 0; number < cities.length; number++) {
        numberOf[cities[number]] = number;
      }
      int[] order = Arrays.stream(stretches[index]).map(city -> numberOf[city]).toArray();
      return new TourState(tour.graph().stretch(cities), order);
    }

    /**
     * The two ends, and then the rest in the order of the whole graph, which keeps its locality.
     */
    private static int[] numbering(int[] stretch) {
      int[] cities = stretch.clone();
      cities[1] = stretch[stretch.length - 1];
      cities[stretch.length - 1] = stretch[1];
      Arrays.sort(cities, 2, cities.length);
      return cities;
    }

    @Override
    public void join(Map<Integer, Route> parts) {
      parts.forEach((index, route) -> reorder(stretches[index], route));
      tour.setOrder(Arrays.stream(stretches).flatMapToInt(Arrays::stream).toArray());
    }

    private static void reorder(int[] stretch, Route route) {
      int[] cities = numbering(stretch);
      int size = cities.length;
      int start = 0;
      while (route.city(start) != 0) {
        start++;
      }
      int awayFromLast = route.city((start + 1) % size) == 1 ? -1 : 1;
      for (int step = 0; step < size; step++) {
        stretch[step] = cities[route.city(Math.floorMod(start + awayFromLast * step, size))];
      }
    }
  }
}
