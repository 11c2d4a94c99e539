package dev.kinbo.packing.decoder;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BottomLeftStateTest {
  @Test
  void placesAsTryingEveryCellDoesEvenAfterAbandonedDecodes() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      PackingInstance instance = PackingFixtures.plain(seed, 25, 6 + seed % 14);
      BottomLeftState state = new BottomLeftState(ungrouped(instance), () -> false);
      state.setOrder(Permutations.random(25, random));
      for (int move = 0; move < 8; move++) {
        state.swapDelta(random.nextInt(12), random.nextInt(12, 25), 0);
        state.insert(random.nextInt(25), random.nextInt(25));
        assertBottomLeft(state, instance);
      }
    }
  }

  @Test
  void fillsAHoleUnderAnOverhang() {
    PackingInstance instance = PackingFixtures.of(5, 1, 3, 5, 1, 4, 2);
    BottomLeftState state = new BottomLeftState(ungrouped(instance), () -> false);
    state.load(layoutInFileOrder(3));
    assertEquals(new Placement(2, 1, 0, false), state.solution().placements().get(2));
  }

  @Test
  void decodesOnlyFromTheFirstChange() {
    // The clock is asked once for every 1024 pieces that a decode places.
    AtomicInteger asked = new AtomicInteger();
    BottomLeftState state =
        new BottomLeftState(
            ungrouped(PackingFixtures.plain(1, 1500, 30)), () -> asked.incrementAndGet() < 0);
    state.cost();
    assertEquals(1, asked.get());
    state.swapDelta(1400, 1450, Long.MAX_VALUE);
    assertEquals(1, asked.get());
    state.swapDelta(0, 1450, Long.MAX_VALUE);
    assertEquals(2, asked.get());
  }

  @Test
  void stillPlacesEveryPieceWhenTimeHasRunOut() {
    PackingInstance instance = PackingFixtures.plain(1, 1500, 30);
    BottomLeftState state = new BottomLeftState(ungrouped(instance), () -> true);
    long objective = state.objective();
    Layout hurried = state.solution();
    assertEquals(objective, hurried.height(instance));
    assertTrue(new PackingProblem().check(instance, hurried).feasible());
    assertNotEquals(new BottomLeftState(ungrouped(instance), () -> false).solution(), hurried);
  }

  @Test
  void givesTheLayoutThatItEvaluatedThoughTimeRanOutSince() {
    AtomicBoolean expired = new AtomicBoolean();
    BottomLeftState state =
        new BottomLeftState(ungrouped(PackingFixtures.plain(1, 1500, 30)), expired::get);
    Layout before = state.solution();
    expired.set(true);
    state.swapDelta(0, 1450, Long.MAX_VALUE);
    assertEquals(before, state.solution());
  }

  private static void assertBottomLeft(BottomLeftState state, PackingInstance instance) {
    List<Placement> pieces = state.solution().placements();
    int[] order = state.order();
    assertArrayEquals(order, state.shapes().shapesOf(state.solution()));
    boolean[][] taken = new boolean[1000][(int) instance.stripWidth()];
    for (int i = 0; i < order.length; i++) {
      int part = pieces.get(i).part();
      int width = (int) instance.width(part, false);
      int height = (int) instance.height(part, false);
      int cell = 0;
      while (!isFree(taken, cell % taken[0].length, cell / taken[0].length, width, height)) {
        cell++;
      }
      int x = cell % taken[0].length;
      int y = cell / taken[0].length;
      assertEquals(new Placement(part, x, y, false), pieces.get(i));
      for (int covered = 0; covered < width * height; covered++) {
        taken[y + covered / width][x + covered % width] = true;
      }
    }
  }

  private static boolean isFree(boolean[][] taken, int x, int y, int width, int height) {
    boolean free = x + width <= taken[0].length;
    for (int cell = 0; free && cell < width * height; cell++) {
      free = !taken[y + cell / width][x + cell % width];
    }
    return free;
  }

  private static Layout layoutInFileOrder(int pieces) {
    return new Layout(
        IntStream.range(0, pieces)
            .mapToObj(part -> new Placement(part, 0, 10L * part, false))
            .toList());
  }
}
