package dev.kinbo.tsp.places;

/** Chooses how many decimals of a real distance to keep, since the search counts in whole units. */
final class DecimalScales {
  /** Doubles are exact up to here, and it is below the 2^55 that the problem accepts. */
  private static final double LARGEST_SUM = 0x1p53;

  private static final double LARGEST_TERM = 1e15;
  private static final int MOST_DECIMALS = 22;

  /** The digits kept of a typical edge. More round less, and make the sums larger. */
  private static final int DIGITS_IN_AN_EDGE = 7;

  private DecimalScales() {}

  /** The most decimals at which so many of the longest distance can still be added up. */
  static int finest(double longest, double terms) {
    return clamp(Math.floor(Math.log10(Math.min(LARGEST_TERM, LARGEST_SUM / terms) / longest)));
  }

  /** For points whose bounding box has sides that add up to the span. */
  static int forPoints(int size, double span, double longest) {
    double typicalEdge = span / (2 * Math.sqrt(size));
    int wanted = clamp(DIGITS_IN_AN_EDGE - 1 - Math.floor(Math.log10(typicalEdge)));
    return span == 0 ? 0 : Math.min(wanted, finest(longest, size));
  }

  private static int clamp(double decimals) {
    return (int) Math.max(0, Math.min(MOST_DECIMALS, decimals));
  }
}
