package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.search.Perturbation;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Splitter;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.model.form.Table;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Threads that improve one solution together, each in its own lists. */
class RegionsTest {
  private static final int ITEMS = 540;
  private static final int LOAD = 10;

  private static Model deliveries(Model shape) {
    long[] x = new SplittableRandom(1).longs(ITEMS + 1, 0, 1000).toArray();
    long[] y = new SplittableRandom(2).longs(ITEMS + 1, 0, 1000).toArray();
    Table distance = (a, b) -> Math.abs(x[a + 1] - x[b + 1]) + Math.abs(y[a + 1] - y[b + 1]);
    return shape
        .near(distance)
        .minimize("distance", Term.links(distance))
        .atMost("load", Term.sum(item -> 1), LOAD);
  }

  /** A fleet with few vehicles to spare, and items that are not always worth a visit. */
  private static Model tightFleet() {
    return deliveries(Model.sequences(ITEMS, ITEMS / LOAD + 1).interchangeable())
        .optional(item -> item % 7 == 0, item -> 90);
  }

  @Test
  void theGainsOfConfinedSearchesAddUpWhenJoined() {
    Solver.probe(
        tightFleet(),
        Solver.options(1000),
        search -> {
          SequenceState state = search.state(SequenceState.class);
          Splitter<Solution> splitter = state.splitter();
          Solution start = state.solution();
          long cost = state.cost();
          assertThat(splitter.split(3, 0)).isEqualTo(3);
          Map<Integer, Solution> parts = new HashMap<>();
          long change = 0;
          for (int part = 0; part < 3; part++) {
            state.load(start);
            splitter.confineTo(part);
            List<Integer> frozen = placesOfFrozen(state);
            wander(search);
            assertThat(placesOfFrozen(state))
                .hasSizeBetween(ITEMS / 2, ITEMS * 3 / 4)
                .isEqualTo(frozen);
            assertThat(state.solution()).isNotEqualTo(start);
            change += state.cost() - cost;
            parts.put(part, state.solution());
          }
          splitter.join(parts);
          assertThat(state.recomputeCost()).isEqualTo(cost + change);
        });
  }

  private static List<Integer> placesOfFrozen(ModelState state) {
    return IntStream.range(0, ITEMS)
        .filter(state::isFrozen)
        .mapToObj(
            item ->
                state.partOf(item) < 0 ? -1 : state.partOf(item) * ITEMS + state.positionOf(item))
        .toList();
  }

  /** Makes random moves of every neighborhood, and kicks. */
  private static void wander(Search<?> search) {
    Runnable kick = search.bind(Perturbation.class, "rebuild");
    Runnable moves = search.bind(Perturbation.class, "random-moves");
    for (int step = 0; step < 200; step++) {
      kick.run();
      moves.run();
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void threadsThatDivideTheWorkBeatThoseThatDoNotAndRepeat(int threads) {
    Model model = deliveries(Model.sequences(ITEMS));
    Options options = Solver.options(60).withThreads(threads).withSetting("start", "random");
    Result<Solution> divided = Solver.solve(model, options);
    Result<Solution> apart = Solver.solve(model, options.withSetting("divide-by", ""));
    assertThat(divided.feasible()).isTrue();
    assertThat(divided.verdict().objective()).isLessThan(apart.verdict().objective());
    assertThat(Solver.solve(model, options).solution()).isEqualTo(divided.solution());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "partition"})
  void aLimitedFleetIsNotExceeded(String strategy) {
    Model model = tightFleet();
    Result<Solution> start = Solver.solve(model, Solver.options(1));
    Result<Solution> result =
        Solver.solve(model, Solver.options(200).withThreads(2).withStrategy(strategy));
    assertThat(result.feasible()).isTrue();
    assertThat(result.verdict().objective()).isLessThan(start.verdict().objective());
  }

  @Test
  void listsThatCannotBePricedApartAreNotDivided() {
    Model plain = deliveries(Model.sequences(ITEMS));
    for (Model model :
        Arrays.asList(plain.pin(0, 0), plain.minimize("longest", Term.sum(item -> 1).greatest()))) {
      Solver.probe(
          model,
          Solver.options(10),
          search -> assertThat(search.state(SequenceState.class).splitter().split(2, 0)).isZero());
    }
  }
}
