package dev.kinbo.engine.run;

import dev.kinbo.api.search.Scored;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells when a solve has gone too long with no improvement. Used from the caller's thread. */
final class StallWatch {
  private final SolveContext<?> solve;
  private final List<? extends Worker<?>> workers;
  private @Nullable Scored<?> best;
  private long partsImproved;
  private double improvedAt;

  StallWatch(SolveContext<?> solve, List<? extends Worker<?>> workers) {
    this.solve = solve;
    this.workers = workers;
  }

  /**
   * Preparation does not count, and a gain in a part of the solution counts before it is joined.
   */
  boolean hasStalled() {
    if (Double.isInfinite(solve.plan.stallSeconds())) {
      return false;
    }
    Incumbent.Checked<?> now = solve.incumbent.best();
    long parts = workers.stream().mapToLong(worker -> worker.partsImproved).sum();
    if (now == null
        || best == null
        || now.scored().compareTo(best) < 0
        || parts != partsImproved
        || !workers.stream().allMatch(Worker::hasBegun)) {
      improvedAt = solve.clock.seconds();
    }
    best = now == null ? null : now.scored();
    partsImproved = parts;
    return solve.clock.seconds() - improvedAt >= solve.plan.stallSeconds();
  }
}
