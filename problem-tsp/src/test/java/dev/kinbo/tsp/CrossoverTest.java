package dev.kinbo.tsp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.api.Settings;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.search.Crossover;
import dev.kinbo.api.search.Search;
import dev.kinbo.tsp.graph.Graph;
import dev.kinbo.tsp.search.EdgeAssembly;
import dev.kinbo.tsp.search.PartitionCrossover;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** On cities round a circle, whose shortest tour is 0, 1, 2 and so on. */
class CrossoverTest {
  private static final int SIZE = 40;

  private final TspInstance circle =
      TspInstance.ofPoints(
          IntStream.range(0, SIZE)
              .mapToDouble(i -> 1000 * Math.cos(2 * Math.PI * i / SIZE))
              .toArray(),
          IntStream.range(0, SIZE)
              .mapToDouble(i -> 1000 * Math.sin(2 * Math.PI * i / SIZE))
              .toArray());
  private final TourState state =
      new TourState(
          Graph.of(circle.trip(), Settings.DEFAULTS, mock(Budget.class)),
          IntStream.range(0, SIZE).toArray());
  private final Search<?> search = mock(Search.class);
  private final Random random = new Random(1);

  CrossoverTest() {
    when(search.state(TourState.class)).thenReturn(state);
    when(search.settings()).thenReturn(Settings.DEFAULTS);
    when(search.random()).thenReturn(random);
  }

  /** The shortest tour, spoiled by exchanging each of these cities with the next. */
  private static Route spoiledAt(int... cities) {
    int[] order = IntStream.range(0, SIZE).toArray();
    for (int city : cities) {
      int displaced = order[city];
      order[city] = order[city + 1];
      order[city + 1] = displaced;
    }
    return Route.of(order);
  }

  private long length(Route route) {
    return RouteCheck.check(circle, route).objective();
  }

  @Test
  void partitionCrossoverTakesTheBetterParentInEachPart() {
    Crossover<Route> crossover = new PartitionCrossover().bind(search);
    assertThat(crossover.cross(spoiledAt(3, 20), spoiledAt(10, 30))).isTrue();
    assertThat(state.solution()).isEqualTo(spoiledAt());
    assertThat(crossover.cross(spoiledAt(), spoiledAt(10))).isFalse();
  }

  @Test
  void edgeAssemblyTakesAGoodCycleFromTheMate() {
    Crossover<Route> crossover = new EdgeAssembly().bind(search);
    crossover.survey(List.of(spoiledAt(3), spoiledAt(10, 30)));
    assertThat(crossover.cross(spoiledAt(3), spoiledAt(10, 30))).isTrue();
    assertThat(state.solution()).isEqualTo(spoiledAt());
  }

  @Test
  void everyChildIsATourShorterThanItsParent() {
    for (Crossover<Route> crossover :
        List.of(new PartitionCrossover().bind(search), new EdgeAssembly().bind(search))) {
      int children = 0;
      for (int trial = 0; trial < 500; trial++) {
        Route parent = spoiledAt(random.ints(1 + trial / 20, 0, SIZE - 1).toArray());
        Route mate = spoiledAt(random.ints(1 + trial / 20, 0, SIZE - 1).toArray());
        if (crossover.cross(parent, mate)) {
          children++;
          assertThat(state.order()).containsExactlyInAnyOrder(IntStream.range(0, SIZE).toArray());
          assertThat(length(state.solution())).isEqualTo(state.cost()).isLessThan(length(parent));
        }
      }
      assertThat(children).isGreaterThan(100);
    }
  }
}
