package dev.kinbo.engine.strategy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.when;

import dev.kinbo.api.Settings;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.search.Strategy;
import dev.kinbo.api.state.Penalized;
import org.junit.jupiter.api.Test;

class WeightingTest {
  private static final long CEILING = 10_000;

  /** The weights after one descent that ends with these violations. */
  private static long[] adapt(long[] weights, long[] violations, boolean metFeasible) {
    Penalized state =
        new Penalized() {
          @Override
          public int constraints() {
            return weights.length;
          }

          @Override
          public long violation(int constraint) {
            return violations[constraint];
          }

          @Override
          public long weight(int constraint) {
            return weights[constraint];
          }

          @Override
          public void setWeight(int constraint, long weight) {
            weights[constraint] = weight;
          }

          @Override
          public long maxWeight() {
            return CEILING;
          }
        };
    Search<?> search = mock(Search.class);
    when(search.state(Penalized.class)).thenReturn(state);
    when(search.settings()).thenReturn(Settings.DEFAULTS);
    when(search.bind(Strategy.class, "descent")).thenReturn(() -> {});
    when(search.next()).thenReturn(true, false);
    when(search.feasibleMet()).thenReturn(0L, metFeasible ? 1L : 0L);
    new Weighting().bind(search).run();
    return weights;
  }

  @Test
  void raisesByMoreWhereTheViolationIsGreater() {
    assertThat(adapt(new long[] {100, 100, 100, 1}, new long[] {0, 2, 4, 1}, false))
        .containsExactly(100, 110, 120, 2);
  }

  @Test
  void lowersAllOnceTheDescentHasMetAFeasibleSolutionWhereverItEnded() {
    assertThat(adapt(new long[] {100, 5, 1}, new long[] {3, 0, 0}, true)).containsExactly(90, 4, 1);
  }

  @Test
  void halvesAllWeightsAtTheCeiling() {
    assertThat(adapt(new long[] {9900, 8000}, new long[] {1, 0}, false))
        .containsExactly(CEILING / 2, 4000);
  }
}
