package dev.kinbo.setpartition.relax;

import dev.kinbo.setpartition.util.WorkMeter;
import java.util.function.Consumer;

/** A row-weighting local search that goes on where it stopped. {@link WeightingWalks} makes one. */
public interface WeightingWalk {
  /**
   * Walks until its work runs out, and reports each feasible solution met, and each infeasible one
   * that is the least violated so far.
   */
  void run(WorkMeter meter, Consumer<int[]> reports);
}
