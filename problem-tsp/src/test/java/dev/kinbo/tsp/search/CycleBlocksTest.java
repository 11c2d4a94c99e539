package dev.kinbo.tsp.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;

import dev.kinbo.api.Settings;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.tsp.graph.Graph;
import dev.kinbo.tsp.places.Metric;
import dev.kinbo.tsp.places.Places;
import dev.kinbo.tsp.tour.Trip;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CycleBlocksTest {
  private static final int[] PARENT = IntStream.range(0, 22).toArray();

  /** One cycle cuts out 3 to 10, a longer one puts them back, and a third trades 18 and 19. */
  private static final int[] MATE = {
    0, 1, 2, 11, 12, 13, 7, 8, 9, 10, 3, 4, 5, 6, 15, 14, 16, 17, 19, 18, 20, 21
  };

  @Test
  void twoCyclesThatPayOnlyTogetherMakeABlock() {
    double[][] distances = new double[22][22];
    Arrays.stream(distances).forEach(row -> Arrays.fill(row, 1000));
    price(distances, MATE, 11);
    price(distances, PARENT, 10);
    distances[2][11] = distances[11][2] = 1;
    Metric metric = Places.ofMatrix(distances).metric();
    Trip trip = new Trip(metric, List.of(), true, OptionalInt.of(0), OptionalInt.empty());
    Graph graph = Graph.of(trip, Settings.DEFAULTS, mock(Budget.class));
    Random random = new Random(1);
    List<AlternatingCycle> cycles =
        new AlternatingCycles(graph, random).between(Adjacency.of(PARENT), Adjacency.of(MATE));
    Offspring child = new Offspring(graph);
    child.startFrom(Adjacency.of(PARENT));
    assertThat(cycles).hasSize(3).noneMatch(cycle -> child.tryCycles(List.of(cycle)));

    CycleBlocks blocks = new CycleBlocks(child, random);
    List<AlternatingCycle> block =
        IntStream.range(0, 10)
            .boxed()
            .flatMap(attempt -> blocks.among(cycles, 3).stream())
            .findFirst()
            .orElseThrow();

    assertThat(child.tryCycles(block)).isTrue();
    child.accept();
    assertThat(child.order()).containsExactlyInAnyOrder(PARENT);
    assertThat(graph.length(child.order())).isEqualTo(graph.length(PARENT) - 9 + 4);
  }

  private static void price(double[][] distances, int[] tour, long length) {
    for (int step = 0; step < tour.length; step++) {
      int next = tour[(step + 1) % tour.length];
      distances[tour[step]][next] = length;
      distances[next][tour[step]] = length;
    }
  }
}
