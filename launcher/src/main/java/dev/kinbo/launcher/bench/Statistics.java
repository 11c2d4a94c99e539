package dev.kinbo.launcher.bench;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.interval.BinomialProportion;
import org.hipparchus.stat.interval.ConfidenceInterval;

/**
 * The intervals of a benchmark, and the correction of its p-values. Intervals are at 95%, and NaN
 * where unknown.
 */
final class Statistics {
  record Estimate(double value, double low, double high) {}

  private static final double CONFIDENCE = 0.95;

  private Statistics() {}

  /**
   * The mean of the groups' means, with Student's interval on Satterthwaite's degrees of freedom.
   * Only the spread within groups counts: the instances are given, and the seeds are the sample.
   */
  static Estimate mean(List<double[]> all) {
    List<double[]> groups = all.stream().filter(group -> group.length > 0).toList();
    double mean = groups.stream().mapToDouble(StatUtils::mean).average().orElse(Double.NaN);
    if (groups.isEmpty() || groups.stream().anyMatch(group -> group.length < 2)) {
      return new Estimate(mean, Double.NaN, Double.NaN);
    }
    double variance = 0;
    double uncertainty = 0;
    for (double[] group : groups) {
      double share = StatUtils.variance(group) / group.length;
      variance += share;
      uncertainty += share * share / (group.length - 1);
    }
    if (uncertainty == 0) {
      return new Estimate(mean, mean, mean);
    }
    double quantile =
        new TDistribution(variance * variance / uncertainty)
            .inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    double margin = quantile * Math.sqrt(variance) / groups.size();
    return new Estimate(mean, mean - margin, mean + margin);
  }

  /** A share, with Wilson's score interval. */
  static Estimate rate(int successes, int trials) {
    double rate = (double) successes / trials;
    ConfidenceInterval interval =
        BinomialProportion.getWilsonScoreInterval(trials, rate, CONFIDENCE);
    return new Estimate(
        rate, Math.max(0, interval.getLowerBound()), Math.min(1, interval.getUpperBound()));
  }

  /** Holm's correction, which keeps many comparisons from finding a difference by chance. */
  static double[] holm(double[] pValues) {
    List<Integer> ascending =
        IntStream.range(0, pValues.length)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> pValues[index]))
            .toList();
    double[] corrected = new double[pValues.length];
    double floor = 0;
    for (int rank = 0; rank < pValues.length; rank++) {
      int index = ascending.get(rank);
      floor = Math.max(floor, Math.min(1, (pValues.length - rank) * pValues[index]));
      corrected[index] = floor;
    }
    return corrected;
  }
}
