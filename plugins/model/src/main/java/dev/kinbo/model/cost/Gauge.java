package dev.kinbo.model.cost;

/**
 * One constraint's own scale, which makes its weight mean the same whatever its units. Immutable.
 *
 * @param typical about what one item adds to the constraint, in the constraint's units
 * @param firstPrice what so much violation costs at {@link #FIRST_WEIGHT}
 * @param knee the penalty of one bucket beyond which it grows ever more slowly, to at most twice
 *     this. So no sum of penalties can overflow
 * @param significance what a unit counts where the violations of all constraints are added up
 */
record Gauge(double typical, double firstPrice, double knee, double significance) {
  /** A weight can fall by this factor, and rise by 2^16 to the most that a state allows. */
  static final long FIRST_WEIGHT = 1L << 24;

  /**
   * Any violation counts this share of a typical one besides. Otherwise only a weight that forbids
   * all else could keep out one gram too many.
   */
  private static final double LEAST_SHARE = 0x1p-10;

  /** What each unit of violation costs at a weight. */
  double rate(long weight) {
    return firstPrice / typical * (double) weight / FIRST_WEIGHT;
  }

  /** The penalty for exceeding a limit by so much: at least 1, or 0 if that is not positive. */
  long penalty(double rate, long excess) {
    double linear = rate * ((double) excess + LEAST_SHARE * typical) + 1;
    long penalty = (long) (linear <= knee ? linear : knee * (2 - knee / linear));
    // A mask, since a branch on the sign would often be mispredicted.
    return penalty & (-excess >> (Long.SIZE - 1));
  }

  /** An excess from which on the penalty is at least this, or infinity. */
  double excessFor(double rate, double penalty) {
    return penalty < knee ? Math.max(0, penalty) / rate : Double.POSITIVE_INFINITY;
  }

  /** A violation in units that all constraints share. It is 0 only for 0. */
  long shared(long violation) {
    return violation + (long) Math.min(knee, (significance - 1) * (double) violation);
  }
}
