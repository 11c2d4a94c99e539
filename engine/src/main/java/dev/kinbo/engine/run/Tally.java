package dev.kinbo.engine.run;

/** One neighborhood's work on one thread. Others read it unsynchronized, for progress only. */
public final class Tally {
  long evaluations;
  long moves;

  /** A double, since gains that are undone and made again add up without limit. */
  double gain;

  public long evaluations() {
    return evaluations;
  }

  public long moves() {
    return moves;
  }

  public double gain() {
    return gain;
  }

  /** Adds a thread's tally to a total, whose gain is in units of the objective. */
  void add(Tally other, long costScale) {
    evaluations += other.evaluations;
    moves += other.moves;
    gain += other.gain / (double) costScale;
  }
}
