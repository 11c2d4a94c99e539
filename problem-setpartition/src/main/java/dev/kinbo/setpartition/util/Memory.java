package dev.kinbo.setpartition.util;

import dev.kinbo.api.Parameter;

/** How much is remembered in order to evaluate flips. */
public enum Memory {
  /** Each row's count. Evaluating a flip and making it both take the column's length. */
  COUNTS,
  /** Each flip's delta too. Evaluating takes constant time, and flipping takes longer. */
  DELTAS;

  public static final Parameter<Memory> PARAMETER =
      Parameter.choice("memory", DELTAS, "Keep each row's count, or each flip's delta as well")
          .searchOnly();
}
