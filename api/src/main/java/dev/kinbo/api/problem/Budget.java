package dev.kinbo.api.problem;

/** What a solve may spend. Safe to use from any thread. */
public interface Budget {
  int threads();

  /**
   * The time to size preprocessing and recipes for: the limit, or 10 s if there is none. It does
   * not run down, so choices made from it repeat from run to run.
   */
  double plannedSeconds();

  /** Whether the solve must end now. Preprocessing then takes the cheapest way to a solution. */
  boolean expired();
}
