package dev.kinbo.setpartition.search;

import dev.kinbo.setpartition.relax.Prices;
import java.util.random.RandomGenerator;

/** Draws columns of low reduced cost, by tournament. */
final class PromisingColumns {
  /** The columns that compete. More pick better columns, and vary them less. */
  private static final int TOURNAMENT = 8;

  private PromisingColumns() {}

  static int draw(int[] columns, Prices prices, RandomGenerator random) {
    int best = columns[random.nextInt(columns.length)];
    for (int round = 1; round < TOURNAMENT; round++) {
      int rival = columns[random.nextInt(columns.length)];
      best = prices.reducedCost(rival) < prices.reducedCost(best) ? rival : best;
    }
    return best;
  }
}
