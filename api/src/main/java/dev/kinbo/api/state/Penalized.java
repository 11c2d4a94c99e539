package dev.kinbo.api.state;

/**
 * The capability of a {@link State} whose cost is its objective plus a penalty for each constraint
 * that is violated, such as its weight times its violation. It brings the {@code weighting}
 * strategy.
 */
public interface Penalized {
  int constraints();

  /** By how much a constraint is violated, or 0, in units that all constraints share. */
  long violation(int constraint);

  /** How heavily a violation counts in {@link State#cost}. Always positive. */
  long weight(int constraint);

  /** Changes a weight, and with it the cost. No mark is open. */
  void setWeight(int constraint, long weight);

  /** The greatest weight with which the cost cannot overflow. */
  default long maxWeight() {
    return 1L << 40;
  }
}
