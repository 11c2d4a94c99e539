package dev.kinbo.api.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class AdaptiveChoiceTest {
  private final AdaptiveChoice choice = new AdaptiveChoice(2, 10);

  /** The share of the work that option 0 gets, if the two gain and cost so much a turn. */
  private double shareOfFirst(double[] gains, long[] works) {
    double[] spent = new double[2];
    for (int turn = 0; turn < 5000; turn++) {
      int option = choice.next();
      choice.record(option, gains[option], works[option]);
      spent[option] += (double) works[option];
    }
    return spent[0] / (spent[0] + spent[1]);
  }

  @Test
  void workFollowsTheGainForTheWork() {
    assertThat(shareOfFirst(new double[] {6, 20}, new long[] {1, 10})).isBetween(0.70, 0.75);
  }

  @Test
  void withNoGainTheWorkIsSplitEvenly() {
    assertThat(shareOfFirst(new double[] {0, 0}, new long[] {1, 10})).isBetween(0.49, 0.51);
  }

  @Test
  void aUselessOptionKeepsASmallShareAndCanComeBack() {
    assertThat(shareOfFirst(new double[] {0, 1}, new long[] {1, 1})).isBetween(0.04, 0.06);
    assertThat(shareOfFirst(new double[] {1, 0}, new long[] {1, 1})).isGreaterThan(0.9);
  }
}
