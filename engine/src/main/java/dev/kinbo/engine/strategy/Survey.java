package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Search;
import java.util.Arrays;

/**
 * What a strategy learns by spending the start of its budget on a random descent: how steep the
 * uphill moves are near a local optimum, and how many draws the whole budget holds.
 */
final class Survey {
  private static final double BUDGET_SHARE = 0.03;
  private static final int MOST_SAMPLES = 4096;
  private static final int BISECTIONS = 16;

  /** A ring of the latest uphill deltas, of which {@code met} have been seen in all. */
  private final long[] rises = new long[MOST_SAMPLES];

  private long met;
  private long draws;

  private Survey() {}

  static Survey take(Search<?> search, Walk walk) {
    Survey survey = new Survey();
    Balance balance = new Balance(search, walk.size());
    search.runUntil(
        BUDGET_SHARE,
        () -> {
          while (search.next()) {
            survey.add(walk.sample());
            balance.step();
          }
        });
    return survey;
  }

  private void add(long delta) {
    draws++;
    if (delta > 0) {
      rises[(int) (met++ % MOST_SAMPLES)] = delta;
    }
  }

  double drawsInBudget() {
    return draws / BUDGET_SHARE;
  }

  /** The temperature at which the Metropolis rule accepts this share of the uphill moves. */
  double temperature(double acceptance) {
    long[] sample =
        met == 0 ? new long[] {1} : Arrays.copyOf(rises, (int) Math.min(met, MOST_SAMPLES));
    double cold = 0.01;
    double hot = Long.MAX_VALUE;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(cold * hot);
      double accepted = 0;
      for (long rise : sample) {
        accepted += Math.exp(-rise / middle);
      }
      if (accepted < acceptance * sample.length) {
        cold = middle;
      } else {
        hot = middle;
      }
    }
    return hot;
  }
}
