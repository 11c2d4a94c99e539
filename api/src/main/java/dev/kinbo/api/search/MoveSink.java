package dev.kinbo.api.search;

/** Receives the moves of one scan. */
public interface MoveSink {
  /**
   * Only a delta below this is wanted: 0 in a descent, up to {@link Long#MAX_VALUE} where any move
   * will do. It may fall during a scan. Use it to skip moves that cannot get there.
   */
  long cutoff();

  /**
   * Offers a move with the exact change in the state's cost, or with {@link Long#MAX_VALUE} if its
   * evaluation gave up at the cutoff.
   *
   * @return whether the scan should end now
   */
  boolean offer(long move, long delta);

  /**
   * Says that a move leads to a feasible solution, so that it counts toward the best one even if
   * the search never moves there. Only a state that may be infeasible has need of it.
   *
   * @param objective the state's objective after the move
   */
  void noteFeasible(long move, long objective);
}
