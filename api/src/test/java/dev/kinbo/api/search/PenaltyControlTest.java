package dev.kinbo.api.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.SimpleState;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PenaltyControlTest {
  /** Its first constraint is met the more often the heavier it is, and its second always. */
  private static final class Noisy extends SimpleState<Long> implements Penalized {
    final long[] weights;
    long violation;

    Noisy(long weight) {
      weights = new long[] {weight, weight};
    }

    @Override
    public long cost() {
      return weights[0] * violation;
    }

    @Override
    public long violation() {
      return violation;
    }

    @Override
    public long violation(int constraint) {
      return constraint == 0 ? violation : 0;
    }

    @Override
    public Long solution() {
      return violation;
    }

    @Override
    public void load(Long solution) {
      violation = solution;
    }

    @Override
    public int constraints() {
      return 2;
    }

    @Override
    public long weight(int constraint) {
      return weights[constraint];
    }

    @Override
    public void setWeight(int constraint, long weight) {
      weights[constraint] = weight;
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 0.3", "100000000, 0.3", "1, 0.7"})
  void findsTheWeightThatGivesTheShare(long first, double share) {
    Noisy state = new Noisy(first);
    Search<?> search = mock(Search.class, withSettings().stubOnly());
    doReturn(state).when(search).state();
    PenaltyControl control = new PenaltyControl(search, 1, share);
    RandomGenerator random = new SplittableRandom(1);
    int adjustments = 0;
    for (int step = 0; step < 4000; step++) {
      state.violation = random.nextInt(10_000) < state.weights[0] ? 0 : 1;
      adjustments += control.step() ? 1 : 0;
    }
    assertThat((double) state.weights[0] / 10_000).isBetween(share - 0.1, share + 0.1);
    assertThat(state.weights[1]).isLessThan(state.weights[0]);
    assertThat(adjustments).isLessThan(250);
  }
}
