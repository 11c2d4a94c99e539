package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Search;
import java.util.Arrays;

/**
 * What a strategy learns by spending the start of its budget on a random descent: how steep the
 * uphill moves are near a local optimum, and how many draws the whole budget holds.
 */
final class MoveSample {
  /** More gives a better estimate of the speed, and leaves less of the budget to search with. */
  private static final double BUDGET_SHARE = 0.03;

  /** More give a steadier temperature, and reach back further from the local optimum. */
  private static final int MOST_SAMPLES = 4096;

  /** Enough to find a temperature to within 0.1%. */
  private static final int BISECTIONS = 16;

  /** A ring of the latest uphill deltas, of which {@code met} have been seen in all. */
  private final long[] rises = new long[MOST_SAMPLES];

  private long met;
  private long draws;

  private MoveSample() {}

  static MoveSample take(Search<?> search, Walk walk) {
    MoveSample sample = new MoveSample();

    search.runUntil(
        BUDGET_SHARE,
        () -> {
          while (search.next()) {
            sample.add(walk.sample());
            walk.steerPenalties();
          }
        });
    return sample;
  }

  private void add(long delta) {
    draws++;
    if (delta > 0) {
      rises[(int) (met++ % MOST_SAMPLES)] = delta;
    }
  }

  /** The mean of the uphill deltas. */
  double meanRise() {
    return Arrays.stream(rises, 0, (int) Math.min(met, MOST_SAMPLES)).average().orElse(1);
  }

  double drawsInBudget() {
    return draws / BUDGET_SHARE;
  }

  /** The temperature at which the Metropolis rule accepts this share of the uphill moves. */
  double temperature(double acceptance) {
    long[] kept =
        met == 0 ? new long[] {1} : Arrays.copyOf(rises, (int) Math.min(met, MOST_SAMPLES));
    double cold = 0.01;
    double hot = Long.MAX_VALUE;
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = Math.sqrt(cold * hot);
      double accepted = 0;
      for (long rise : kept) {
        accepted += Math.exp(-rise / middle);
      }
      if (accepted < acceptance * kept.length) {
        cold = middle;
      } else {
        hot = middle;
      }
    }
    return hot;
  }
}
