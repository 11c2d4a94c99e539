package dev.kinbo.api.search;

/**
 * Shares work among options, such as operators, in proportion to what each has lately gained for
 * its work (after Ropke and Pisinger, 2006). Ask {@link #next}, run that option, and {@link
 * #record} how it went. Not thread-safe.
 */
public final class AdaptiveChoice {
  /**
   * The share that is split evenly. More notices a comeback sooner, and wastes more on the poor.
   */
  private static final double EVEN_SHARE = 0.1;

  private final double retention;
  private final double[] gains;
  private final double[] works;

  /** Each option's work divided by its share at the time. The least is next in turn. */
  private final double[] charged;

  /** Chooses among the options from 0, judging each by about its last {@code memory} turns. */
  public AdaptiveChoice(int options, int memory) {
    retention = 1 - 1.0 / memory;
    gains = new double[options];
    works = new double[options];
    charged = new double[options];
  }

  public int next() {
    int next = 0;
    for (int option = 1; option < charged.length; option++) {
      next = charged[option] < charged[next] ? option : next;
    }
    return next;
  }

  /** Records one turn. The gain is in any unit, and is not negative. */
  public void record(int option, double gain, long work) {
    long spent = Math.max(1, work);
    gains[option] = retention * gains[option] + gain;
    works[option] = retention * works[option] + (double) spent;
    double allRates = 0;
    for (int each = 0; each < gains.length; each++) {
      allRates += rate(each);
    }
    double earned = allRates > 0 ? rate(option) / allRates : 1.0 / gains.length;
    charged[option] += (double) spent / (EVEN_SHARE / gains.length + (1 - EVEN_SHARE) * earned);
  }

  private double rate(int option) {
    return works[option] > 0 ? gains[option] / works[option] : 0;
  }
}
