package dev.kinbo.engine.run;

/** One neighborhood's work on one thread. Others read it unsynchronized, for progress only. */
final class Tally {
  long evaluations;
  long moves;

  /** A double, since gains that are undone and made again add up without limit. */
  double gain;
}
