package dev.kinbo.packing.search;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.decoder.BottomLeftState;
import dev.kinbo.packing.state.Placements;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.PackingInstance;
import dev.kinbo.packing.util.Orders;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class BeamSearchTest {
  @Test
  void everyLayoutFoundIsFeasibleAndUnderTheTarget() {
    int found = 0;
    for (int seed = 0; seed < 400; seed++) {
      PackingInstance instance = PackingFixtures.varied(seed, 1 + seed % 20);
      Shapes shapes = ungrouped(instance);
      long target = shapes.grid().heightOf(new BottomLeftState(shapes, () -> false).objective());
      BeamStyle style = BeamStyle.draw(new SplittableRandom(seed), 1, 0.1);
      BeamItems items = new BeamItems(shapes, style.sideways());
      BeamBox box = new BeamBox(shapes, items, style, target, new double[shapes.lots()]);
      BeamSearch beam = new BeamSearch(box, shapes.pieces(), 20);
      if (beam.run(() -> true)) {
        found++;
        Placements placements = new Placements(shapes);
        beam.copyTo(placements);
        assertEquals(
            List.of(), new PackingProblem().check(instance, placements.toLayout()).violations());
        assertTrue(placements.height() <= target);
      }
    }
    assertTrue(found > 200, "found " + found);
  }

  @Test
  void theShortlistKeepsTheLowestScoresInOrder() {
    double[] scores = new SplittableRandom(1).doubles(500, -50, 500).toArray();
    BestChildren shortlist = new BestChildren(70);
    for (int entry = 0; entry < scores.length; entry++) {
      if (scores[entry] < shortlist.threshold()) {
        shortlist.add(scores[entry], entry);
      }
    }
    assertArrayEquals(
        Arrays.copyOf(Orders.descending(scores.length, entry -> -scores[entry]), 70),
        IntStream.range(0, shortlist.sort()).map(shortlist::entry).toArray());
  }

  @Test
  void subsetSumsGiveTheLossOfEveryGap() {
    SubsetSums sums = new SubsetSums(400);
    sums.assumeAllFrom(7);
    assertEquals(6, sums.loss(6));
    assertEquals(0, sums.loss(8));
    sums.startSums();
    TreeSet<Long> expected = new TreeSet<>(List.of(0L));
    for (long length : new long[] {7, 64, 131, 63, 500, 128}) {
      sums.add(length);
      expected.addAll(expected.stream().map(sum -> sum + length).toList());
    }
    for (long gap = 0; gap <= 400; gap++) {
      assertEquals(gap - expected.floor(gap), sums.loss(gap));
    }
  }

  @Test
  void holesCoverTheRoomAroundThePiecesExactly() {
    Shapes shapes = ungrouped(PackingFixtures.of(10, 1, 1, 3, 4, 5, 2));
    Placements placed = new Placements(shapes);
    placed.add(0, 8, 0);
    placed.add(1, 2, 1);
    placed.add(2, 4, 6);
    int[] covers = new int[10 * 9];
    for (int i = 0; i < 3; i++) {
      cover(covers, new Hole(placed.x(i), placed.y(i), shapes.width(i), shapes.height(i)));
    }
    Hole.around(shapes, placed, 9).forEach(hole -> cover(covers, hole));
    assertTrue(Arrays.stream(covers).allMatch(times -> times == 1), Arrays.toString(covers));
  }

  private static void cover(int[] covers, Hole box) {
    for (long cell = 0; cell < box.width() * box.height(); cell++) {
      covers[(int) ((box.y() + cell / box.width()) * 10 + box.x() + cell % box.width())]++;
    }
  }
}
