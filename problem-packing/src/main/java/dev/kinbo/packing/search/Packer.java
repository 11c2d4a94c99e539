package dev.kinbo.packing.search;

/** A way of trying to fit every piece under a target height. It learns from one try to the next. */
interface Packer {
  /**
   * A decoder step takes about as long as so many cheap evaluations, the unit of a search's work.
   */
  int EVALUATIONS_PER_STEP = 5;

  /** Makes one try of bounded length. On success the state holds a layout no higher than asked. */
  boolean pack(long target);

  /** The work of all tries so far, in decoder steps or their like in time. */
  long work();
}
