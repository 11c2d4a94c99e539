package dev.kinbo.tsp.search;

import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Recombination;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TourState;
import dev.kinbo.tsp.graph.Graph;
import java.util.Arrays;

/**
 * Partition crossover (Whitley, Hains and Howe, 2009). The edges in which two tours differ fall
 * into components. Where both tours enter and leave a component at the same pairs of cities, the
 * child takes the shorter way through, so it is the best of exponentially many, found in linear
 * time.
 */
public final class PartitionCrossover extends Recombination {
  private static final int COMMON = -1;

  public PartitionCrossover() {
    super("gpx", "Partition crossover: the better parent in each part", TourState.class);
  }

  @Override
  public Crossover<Route> bind(Search<?> search) {
    TourState tour = search.state(TourState.class);
    return (parent, mate) ->
        cross(tour, tour.graph().toOrder(parent.toArray()), tour.graph().toOrder(mate.toArray()));
  }

  private static boolean cross(TourState tour, int[] parent, int[] mate) {
    Graph graph = tour.graph();
    int[] links = Adjacency.of(parent);
    int[] mateLinks = Adjacency.of(mate);
    int[] component = components(links, mateLinks);
    int[] exits = exits(parent, component);
    int[] mateExits = exits(mate, component);

    long[] gain = new long[graph.size()];
    boolean[] tangled = new boolean[graph.size()];
    for (int city = 0; city < graph.size(); city++) {
      if (component[city] != COMMON) {
        tangled[component[city]] |= exits[city] != mateExits[city];
        gain[component[city]] += lengthAt(graph, links, city) - lengthAt(graph, mateLinks, city);
      }
    }
    boolean improved = false;
    for (int city = 0; city < graph.size(); city++) {
      if (component[city] != COMMON && !tangled[component[city]] && gain[component[city]] > 0) {
        System.arraycopy(mateLinks, 2 * city, links, 2 * city, 2);
        improved = true;
      }
    }
    if (improved) {
      tour.setOrder(Adjacency.toOrder(links));
    }
    return improved;
  }

  private static long lengthAt(Graph graph, int[] links, int city) {
    return graph.distance(city, links[2 * city]) + graph.distance(city, links[2 * city + 1]);
  }

  /** Labels each city that an unshared edge touches with the first city of its component. */
  private static int[] components(int[] links, int[] mateLinks) {
    int[] component = new int[links.length / 2];
    Arrays.fill(component, COMMON);
    int[] stack = new int[component.length];
    for (int first = 0; first < component.length; first++) {
      if (component[first] != COMMON || Adjacency.agree(links, mateLinks, first)) {
        continue;
      }
      component[first] = first;
      stack[0] = first;
      for (int height = 1; height > 0; ) {
        int city = stack[--height];
        for (int edge = 0; edge < 4; edge++) {
          int neighbor = (edge < 2 ? links : mateLinks)[2 * city + edge % 2];
          boolean shared = Adjacency.has(edge < 2 ? mateLinks : links, city, neighbor);
          if (!shared && component[neighbor] == COMMON) {
            component[neighbor] = first;
            stack[height++] = neighbor;
          }
        }
      }
    }
    return component;
  }

  /** For each city at which a tour enters or leaves a component, the other end of that passage. */
  private static int[] exits(int[] order, int[] component) {
    int[] exits = new int[order.length];
    Arrays.fill(exits, COMMON);
    int[] differing = Arrays.stream(order).filter(city -> component[city] != COMMON).toArray();
    int entry = COMMON;
    // Two laps, since the first passage met may have begun before the start.
    for (int step = 1; step <= 2 * differing.length; step++) {
      int previous = differing[(step - 1) % differing.length];
      int city = differing[step % differing.length];
      if (component[city] != component[previous]) {
        if (entry != COMMON) {
          exits[entry] = previous;
          exits[previous] = entry;
        }
        entry = city;
      }
    }
    return exits;
  }
}
