package dev.kinbo.packing.decoder;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.strip.Strip;
import java.math.BigDecimal;
import java.util.LongSummaryStatistics;
import org.junit.jupiter.api.Test;

class LowerBoundTest {
  @Test
  void takesTheBestOfAreaTallestPieceAndStacks() {
    assertEquals(5, bound(10, 1, 1, 3, 3, 3, 3, 3, 3, 2, 3, 2, 3, 1, 3), "area, rounded up");
    assertEquals(9, bound(10, 1, 9, 2, 2), "tallest piece");
    assertEquals(7, bound(10, 6, 3, 7, 4, 1, 1), "wide pieces");
    assertEquals(12, bound(10, 7, 3, 8, 4, 4, 5), "a piece with no room beside the stack");
    assertEquals(8, bound(11, 4, 3, 4, 3, 4, 3, 4, 3, 4, 3, 1, 1), "two abreast at most");
  }

  @Test
  void neverExceedsAHeightThatIsReached() {
    int tight = 0;
    for (int seed = 0; seed < 300; seed++) {
      PackingInstance plain = PackingFixtures.plain(seed, 3 + seed % 2, 9);
      BigDecimal gap = BigDecimal.valueOf(seed % 3 / 2);
      Strip strip = new Strip(BigDecimal.valueOf(9), gap, gap, seed % 2 == 0);
      Shapes shapes = ungrouped(new PackingInstance(plain.parts(), strip));
      BottomLeftState state = new BottomLeftState(shapes, () -> false);
      LongSummaryStatistics heights = new LongSummaryStatistics();
      Permutations.forEach(
          state.size(),
          order -> {
            state.setOrder(order);
            heights.accept(state.objective());
          });
      long bound = shapes.grid().objective(shapes.grid().bound());
      assertTrue(bound <= heights.getMin(), "seed " + seed);
      tight += bound == heights.getMin() ? 1 : 0;
    }
    assertTrue(tight > 100, "tight on " + tight);
  }

  private static long bound(long stripWidth, long... sizes) {
    Grid grid = new Grid(PackingFixtures.of(stripWidth, sizes));
    return grid.objective(grid.bound());
  }
}
