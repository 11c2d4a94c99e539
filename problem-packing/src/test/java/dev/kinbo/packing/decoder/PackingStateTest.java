package dev.kinbo.packing.decoder;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.PackingState;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PackingStateTest {
  enum Space {
    SKYLINE,
    SKYLINE_GROUPED,
    SKYLINE_UNDER_TARGET,
    BOTTOM_LEFT,
    SEQUENCE_PAIR;

    PackingState state(PackingInstance instance) {
      Shapes shapes = Shapes.of(new Grid(instance), part -> true, this == SKYLINE_GROUPED);
      PackingState state =
          switch (this) {
            case BOTTOM_LEFT -> new BottomLeftState(shapes, () -> false);
            case SEQUENCE_PAIR -> new SequencePairState(shapes);
            default -> new SkylineState(shapes);
          };
      if (this == SKYLINE_UNDER_TARGET) {
        ((SkylineState) state).aimAt(shapes.grid().bound() * 21 / 20);
      }
      return state;
    }
  }

  @ParameterizedTest
  @EnumSource
  void deltasAreExactAndGiveUpOnlyAtTheCutoff(Space space) {
    int abandoned = 0;
    for (int seed = 0; seed < 40; seed++) {
      PackingInstance instance = PackingFixtures.varied(seed, 12);
      PackingState state = space.state(instance);
      SplittableRandom random = new SplittableRandom(seed);
      for (int move = 0; move < 40; move++) {
        int from = random.nextInt(state.size());
        int to = (from + random.nextInt(1, state.size())) % state.size();
        long before = state.cost();
        long cutoff = random.nextLong(-1, 3);
        long delta;
        if (random.nextBoolean()) {
          delta = state.swapDelta(from, to, cutoff);
          state.swap(from, to);
        } else {
          delta = state.insertDelta(from, to, cutoff);
          state.insert(from, to);
        }
        PackingState fresh = space.state(instance);
        fresh.setOrder(state.order());
        assertEquals(fresh.cost(), state.cost());
        assertTrue(delta == state.cost() - before || delta == Long.MAX_VALUE);
        assertTrue(delta != Long.MAX_VALUE || state.cost() - before >= cutoff);
        abandoned += delta == Long.MAX_VALUE ? 1 : 0;
        assertAgreesWithTheCheck(instance, state);
      }
    }
    assertTrue(abandoned > 0);
  }

  @ParameterizedTest
  @EnumSource
  void keepsALoadedLayoutThatItCannotDecodeAndRollsBackToIt(Space space) {
    for (int seed = 0; seed < 40; seed++) {
      PackingInstance instance = PackingFixtures.varied(seed, 12);
      Layout loaded = new BottomLeftState(ungrouped(instance), () -> false).solution();
      PackingState state = space.state(instance);
      state.load(loaded);
      assertEquals(0, state.violation());
      assertTrue(state.objective() <= loaded.height(instance));

      int[] order = state.order();
      Layout before = state.solution();
      long cost = state.cost();
      state.mark();
      state.insert(0, state.size() - 1);
      state.mark();
      state.swap(1, 2);
      state.commit();
      assertAgreesWithTheCheck(instance, state);
      state.rollback();
      assertArrayEquals(order, state.order());
      assertEquals(cost, state.cost());
      assertEquals(before, state.solution());
      assertAgreesWithTheCheck(instance, state);
    }
  }

  @ParameterizedTest
  @EnumSource
  void loadsALayoutWithPiecesMissingRepeatedOrOverlapping(Space space) {
    PackingInstance instance = PackingFixtures.plain(1, 6, 10);
    PackingState state = space.state(instance);
    Layout.Placement piece = new Layout.Placement(2, 0, 0, true);
    state.load(new Layout(List.of(piece, piece, new Layout.Placement(3, 0, 0, false))));
    assertAgreesWithTheCheck(instance, state);
  }

  private static void assertAgreesWithTheCheck(PackingInstance instance, PackingState state) {
    long objective = state.objective();
    boolean feasible = state.violation() == 0;
    Verdict verdict = new PackingProblem().check(instance, state.solution());
    assertEquals(verdict.feasible(), feasible);
    assertEquals(verdict.objective(), objective);
  }
}
