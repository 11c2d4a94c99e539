package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.tsp.near.KdTree;
import dev.kinbo.tsp.near.NearestCities;
import dev.kinbo.tsp.near.NeighborFinder;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Builds lists of near cities. Once the budget has expired, the remaining lists stay empty. */
final class NeighborLists {
  /** A city's fixed partners may be among its nearest, and get no place in its list. */
  private static final int SPARE = 2;

  private final Graph graph;
  private final Budget budget;
  private final int[] cities;

  NeighborLists(Graph graph, Budget budget) {
    this.graph = graph;
    this.budget = budget;
    cities = IntStream.range(0, graph.size()).toArray();
  }

  Candidates nearest(int width) {
    Candidates lists = new Candidates(graph.size(), width);
    NeighborFinder finder = graph.finderAmong(cities);
    forEachCity(
        () -> {
          NearestCities found = new NearestCities(width + SPARE);
          return city -> {
            addHub(lists, city);
            finder.findNearest(city, found);
            addAll(lists, city, found);
          };
        });
    return lists;
  }

  /**
   * The nearest in each quadrant, so that clusters are linked, and then the nearest of the rest
   * (Miller and Pekny, 1995). With no coordinates there are no quadrants, and the lists are longer.
   */
  Candidates quadrants(int width) {
    if (graph.points().isEmpty()) {
      return nearest(Math.min(2 * width, graph.size() - 1));
    }
    Candidates lists = new Candidates(graph.size(), width + (graph.hub() == NONE ? 0 : 1));
    KdTree tree = new KdTree(graph.points().get(), cities);
    forEachCity(
        () -> {
          NearestCities near = new NearestCities(width + SPARE);
          NearestCities inQuadrant = new NearestCities(width / 5);
          return city -> {
            addHub(lists, city);
            tree.findNearest(city, near);
            for (int quadrant = 0; quadrant < 4; quadrant++) {
              tree.findInQuadrant(city, quadrant, near, inQuadrant);
              addAll(lists, city, inQuadrant);
            }
            addAll(lists, city, near);
          };
        });
    return lists;
  }

  /** The lightest edges under some potentials, found by looking at all. */
  Candidates cheapest(int width, double[] potentials) {
    Candidates lists = new Candidates(graph.size(), width);
    forEachCity(
        () -> {
          NearestCities found = new NearestCities(width + SPARE);
          return city -> {
            found.clear();
            for (int other : cities) {
              if (other != city) {
                double length = (double) Candidates.PRECISION * graph.distance(city, other);
                found.offer(
                    other, length + potentials[other] + NearestCities.tieBreak(city, other));
              }
            }
            addAll(lists, city, found);
          };
        });
    return lists;
  }

  private void addHub(Candidates lists, int city) {
    if (graph.hub() != NONE && graph.hub() != city) {
      add(lists, city, graph.hub());
    }
  }

  private void addAll(Candidates lists, int city, NearestCities found) {
    for (int rank = 0; rank < found.size(); rank++) {
      add(lists, city, found.city(rank));
    }
  }

  private void add(Candidates lists, int city, int neighbor) {
    long distance = graph.distance(city, neighbor);
    if (graph.isOrdinary(distance)) {
      lists.add(city, neighbor, distance);
    }
  }

  /** Uses as many threads as the solve has, since its own are idle until the lists exist. */
  private void forEachCity(Supplier<IntConsumer> jobs) {
    Parallel.forRanges(
        graph.size(),
        budget.threads(),
        (from, to) -> {
          IntConsumer job = jobs.get();
          for (int city = from; city < to && !budget.expired(); city++) {
            job.accept(city);
          }
        });
  }
}
