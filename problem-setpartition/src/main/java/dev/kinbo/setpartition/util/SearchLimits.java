package dev.kinbo.setpartition.util;

/** The limits that the default recipe and the strategies share. */
public final class SearchLimits {
  /** The most rows for branch and bound. Its dense basis inverse takes 8 * rows² bytes: 50 MB. */
  public static final int MOST_TREE_ROWS = 2500;

  /**
   * The work of one iteration of a set strategy: some milliseconds. Less lets designs take turns
   * and threads share sooner, and spends more of the time on doing so.
   */
  public static final long WORK_PER_ITERATION = 5_000_000;

  /** The rows of a region of a large matrix. More let columns reach further, and search slower. */
  public static final int REGION_ROWS = 400;

  private SearchLimits() {}
}
