package dev.kinbo.packing.decoder;

import static dev.kinbo.packing.PackingFixtures.ungrouped;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.packing.PackingFixtures;
import dev.kinbo.packing.PackingProblem;
import dev.kinbo.packing.state.Shapes;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.LongSummaryStatistics;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class SequencePairStateTest {
  @Test
  void reachesAHeightThatBottomLeftMissesUnderEveryPermutation() {
    // After Hougardy and Zondervan: the one tight layout needs a piece that is not pushed left.
    PackingInstance instance =
        PackingFixtures.of(70, 29, 20, 29, 20, 20, 10, 20, 10, 20, 10, 20, 10, 10, 11);
    BottomLeftState bottomLeft = new BottomLeftState(ungrouped(instance), () -> false);
    LongSummaryStatistics heights = new LongSummaryStatistics();
    Permutations.forEach(
        7,
        order -> {
          bottomLeft.setOrder(order);
          heights.accept(bottomLeft.objective());
        });
    assertEquals(5040, heights.getCount());
    assertEquals(40, heights.getMin());

    Kinbo kinbo = Kinbo.create();
    Options options =
        Options.defaults()
            .withThreads(1)
            .withSetting("decoder", "sequence-pair")
            .withIterations(20_000)
            .withTarget(instance.toDecimal(31));
    Result<Layout> result =
        kinbo.solve(kinbo.task(new PackingProblem(), instance, options), options).run();
    assertTrue(result.feasible());
    assertEquals(31, result.objective().intValueExact());
  }

  @Test
  void decodesAsTheDefinitionSaysWithExcessWidthAsThePenalty() {
    for (int seed = 0; seed < 100; seed++) {
      int n = 12;
      Shapes shapes = ungrouped(PackingFixtures.of(15, PackingFixtures.sizesFromOne(seed, n)));
      SequencePairState state = new SequencePairState(shapes);
      state.setOrder(Permutations.random(2 * n, new SplittableRandom(seed)));
      state.setWeight(0, 7);
      long[] x = new long[n];
      long[] y = new long[n];
      long width = 0;
      long height = 0;
      for (int pass = 0; pass < n; pass++) {
        for (int b = 0; b < n; b++) {
          for (int a = 0; a < n; a++) {
            boolean beforeInSecond = state.positionOf(n + a) < state.positionOf(n + b);
            if (beforeInSecond && state.positionOf(a) < state.positionOf(b)) {
              x[b] = Math.max(x[b], x[a] + shapes.width(a));
            } else if (beforeInSecond) {
              y[b] = Math.max(y[b], y[a] + shapes.height(a));
            }
          }
          width = Math.max(width, x[b] + shapes.width(b));
          height = Math.max(height, y[b] + shapes.height(b));
        }
      }
      assertEquals(height, state.objective());
      assertEquals(Math.max(0, width - 15), state.violation());
      assertEquals(height + 7 * state.violation(), state.cost());
    }
  }

  @Test
  void encodesAnyFeasibleLayoutWithoutLoss() {
    for (int seed = 0; seed < 200; seed++) {
      PackingInstance instance = PackingFixtures.varied(seed, 20);
      Shapes shapes = ungrouped(instance);
      BottomLeftState source = new BottomLeftState(shapes, () -> false);
      source.setOrder(Permutations.random(source.size(), new SplittableRandom(seed)));
      SequencePairState state = new SequencePairState(shapes);
      state.setOrder(state.encode(source.solution()));
      assertTrue(new PackingProblem().check(instance, state.solution()).feasible());
      assertTrue(state.objective() <= source.objective());
    }
  }
}
