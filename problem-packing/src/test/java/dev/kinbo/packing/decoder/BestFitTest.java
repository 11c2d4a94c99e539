package dev.kinbo.packing.decoder;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.state.Grid;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class BestFitTest {
  @Test
  void prefersTheBestFitToTheOrder() {
    // Shapes are numbered narrowest first: 1 x 1, 2 x 3, 4 x 1, 4 x 3, 6 x 3.
    BestFit decoder = new BestFit(ungrouped(PackingFixtures.of(10, 1, 1, 2, 3, 4, 1, 4, 3, 6, 3)));
    decoder.start(new int[] {4, 0, 1, 2, 3});
    decoder.fill(0, 0, 10, 100);
    assertEquals(
        List.of(new Placement(4, 0, 0, false), new Placement(3, 6, 0, false)),
        decoder.placements().toLayout().placements().subList(0, 2));
  }

  @Test
  void leavesOutWhatDoesNotFitUnderTheCeiling() {
    BestFit decoder = new BestFit(ungrouped(PackingFixtures.of(3, 1, 5, 2, 2)));
    decoder.start(new int[] {0, 1});
    decoder.fill(0, 0, 3, 4);
    assertTrue(decoder.isLeft(0));
    assertFalse(decoder.isLeft(1));
    assertEquals(5, decoder.placements().areaLeft());
  }

  @Test
  void treesAndBitSetsGiveTheSameFeasibleLayouts() {
    for (int seed = 0; seed < 200; seed++) {
      PackingInstance instance = PackingFixtures.varied(seed, 1 + seed / 2);
      Shapes shapes = Shapes.of(new Grid(instance), part -> true, seed % 2 == 0);
      int[] order = Permutations.random(shapes.count(), new SplittableRandom(seed));
      Layout layout = inThreeBoxes(new BestFit(shapes, true), shapes.grid(), order);
      assertEquals(layout, inThreeBoxes(new BestFit(shapes, false), shapes.grid(), order));
      assertEquals(List.of(), new PackingProblem().check(instance, layout).violations());
    }
  }

  private static Layout inThreeBoxes(BestFit decoder, Grid grid, int[] order) {
    long low = 1 + grid.bound() / 3;
    decoder.start(order);
    decoder.fill(0, 0, grid.width(), low);
    decoder.fill(0, low, grid.width(), low);
    decoder.fill(0, 2 * low, grid.width(), grid.stackedHeight());
    return decoder.placements().toLayout();
  }
}
