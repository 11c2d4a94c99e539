package dev.kinbo.launcher.bench;

import com.google.common.math.IntMath;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.NormalDistribution;
import org.hipparchus.stat.ranking.NaturalRanking;
import org.hipparchus.stat.ranking.TiesStrategy;

/**
 * Wilcoxon's signed-rank test, with midranks for tied differences. Hipparchus's own test takes the
 * distribution of untied ranks, and whole objectives tie often.
 */
final class Wilcoxon {
  /** The exact test takes up to n³/2 steps, and above this the normal approximation is close. */
  private static final int MOST_PAIRS_FOR_EXACT = 300;

  private Wilcoxon() {}

  /** The two-sided p-value. Differences of zero are passed over. */
  static double pValue(double[] differences) {
    double[] unequal = Arrays.stream(differences).filter(difference -> difference != 0).toArray();
    if (unequal.length == 0) {
      return 1;
    }
    int[] ranks = wholeRanks(unequal);
    long total = Arrays.stream(ranks).asLongStream().sum();
    long positive =
        IntStream.range(0, ranks.length).filter(i -> unequal[i] > 0).mapToLong(i -> ranks[i]).sum();
    long lesser = Math.min(positive, total - positive);
    double tail =
        ranks.length <= MOST_PAIRS_FOR_EXACT
            ? exactTail(ranks, (int) lesser)
            : normalTail(ranks, lesser - total / 2.0);
    return Math.min(1, 2 * tail);
  }

  /** The midranks of the sizes, scaled to the least whole numbers. */
  private static int[] wholeRanks(double[] differences) {
    double[] sizes = Arrays.stream(differences).map(Math::abs).toArray();
    int[] doubled =
        Arrays.stream(new NaturalRanking(TiesStrategy.AVERAGE).rank(sizes))
            .mapToInt(rank -> (int) Math.round(2 * rank))
            .toArray();
    int unit = Arrays.stream(doubled).reduce(0, IntMath::gcd);
    return Arrays.stream(doubled).map(rank -> rank / unit).toArray();
  }

  /** The chance that the ranks which win a coin toss add up to at most {@code most}. */
  private static double exactTail(int[] ranks, int most) {
    double[] chanceOfSum = new double[most + 1];
    chanceOfSum[0] = 1;
    for (int rank : ranks) {
      for (int sum = most; sum >= 0; sum--) {
        chanceOfSum[sum] = (chanceOfSum[sum] + (sum >= rank ? chanceOfSum[sum - rank] : 0)) / 2;
      }
    }
    return Arrays.stream(chanceOfSum).sum();
  }

  /** The variance of that sum is Σ rank² / 4, ties or not. The half corrects for continuity. */
  private static double normalTail(int[] ranks, double fromMean) {
    double variance = Arrays.stream(ranks).mapToDouble(rank -> rank * (rank / 4.0)).sum();
    return new NormalDistribution(0, Math.sqrt(variance)).cumulativeProbability(fromMean + 0.5);
  }
}
