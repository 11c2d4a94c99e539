package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.model.form.Items;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The bounds by which insertions are screened, against their deltas. */
class BoundsTest {
  private static final int ITEMS = 12;

  @ParameterizedTest
  @MethodSource("dev.kinbo.model.RandomModels#kindsAndWays")
  void noBoundIsAboveItsDeltaAndThoseCalledExactAre(RandomModels.Kind kind, RandomModels.Way way) {
    for (long seed : new long[] {0, 4, 8}) {
      Model model = RandomModels.of(kind, way, ITEMS, seed);
      // A limit that the lists break, so that deferred penalties can both rise and fall.
      Model tight =
          kind == RandomModels.Kind.GROUPS ? model : model.atMost("stops", countedBothWays(), 3);
      Solver.probe(
          tight,
          Solver.options(1).withSetting("start", "random"),
          search -> {
            SplittableRandom random = new SplittableRandom(seed);
            for (int step = 0; step < 30; step++) {
              reinsert(search.state(ModelState.class), random.nextInt(ITEMS), random);
            }
          });
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theCheapestPositionHasTheLeastDelta(boolean symmetric) {
    Term distance =
        Term.links(
            (from, to) ->
                Math.floorMod(
                    symmetric ? 31L * from * to + from + to : 31L * from + 7L * to * to, 97));
    Model model =
        Model.sequences(ITEMS, 3)
            .minimize("distance", distance)
            .atMost("load", Term.sum(item -> item), 20);
    Solver.probe(
        model,
        Solver.options(1).withSetting("start", "random"),
        search -> {
          ModelState state = search.state(ModelState.class);
          for (int item = 0; item < ITEMS; item++) {
            state.proposeRemoval(item);
            state.apply();
            int list = item % 3;
            long least = Long.MAX_VALUE;
            for (int position = 0; position <= state.part(list).size(); position++) {
              state.proposeInsertion(item, list, position);
              least = Math.min(least, state.delta(Long.MAX_VALUE));
            }
            state.proposeInsertion(item, list, state.estimates().cheapestPosition(item, list));
            assertThat(state.delta(Long.MAX_VALUE)).isEqualTo(least);
            state.apply();
          }
        });
  }

  @Test
  void noPositionIsCalledCheapestWhereAnotherTermCares() {
    Model model =
        Model.sequences(ITEMS, 3)
            .minimize("distance", Term.links((from, to) -> 1))
            .atMost("stops", countedBothWays(), 5);
    Solver.probe(
        model,
        Solver.options(1),
        search ->
            assertThat(search.state(ModelState.class).estimates().cheapestPosition(0, 0))
                .isEqualTo(Items.NONE));
  }

  private static Term countedBothWays() {
    return Term.twoWay(
        1,
        (values, list, previous, item) -> values[0]++,
        (values, list, next, item) -> values[0]++,
        (head, tail, list, last, first) -> head[0] + tail[0]);
  }

  private static void reinsert(ModelState state, int item, SplittableRandom random) {
    if (state.partOf(item) != Items.NONE && state.proposeRemoval(item)) {
      state.apply();
    }
    int[] parts = random.ints(8, 0, Math.min(3, state.parts())).toArray();
    int[] positions =
        Arrays.stream(parts).map(part -> random.nextInt(state.part(part).size() + 1)).toArray();
    long[] bounds = new long[parts.length];
    boolean exact = state.estimates().boundInsertions(item, parts, positions, parts.length, bounds);
    long least = Arrays.stream(bounds).min().orElseThrow();
    for (int index = 0; index < parts.length; index++) {
      assertThat(state.proposeInsertion(item, parts[index], positions[index])).isTrue();
      long delta = state.delta(Long.MAX_VALUE);
      assertThat(bounds[index])
          .isBetween(exact && bounds[index] == least ? delta : Long.MIN_VALUE, delta);
    }
    state.apply();
  }
}
