package dev.kinbo.engine.run;

import java.util.Optional;

/**
 * What the user asked of a search, in the search's own units.
 *
 * @param seconds the time limit, or infinity
 * @param iterations each thread's limit, or {@link Long#MAX_VALUE}
 * @param stallSeconds the time with no improvement that ends the solve, or infinity
 * @param stallIterations the iterations with none that end a thread, or {@link Long#MAX_VALUE}
 * @param target the minimized objective that is good enough, or {@link Long#MIN_VALUE}
 */
public record SearchPlan(
    int threads,
    long seed,
    double seconds,
    long iterations,
    double stallSeconds,
    long stallIterations,
    long target,
    Optional<String> strategy,
    NeighborhoodChoice neighborhoods,
    boolean verify) {
  /** Whether work is counted, not timed, so that nothing may depend on which thread is ahead. */
  public boolean repeatable() {
    return iterations != Long.MAX_VALUE;
  }
}
