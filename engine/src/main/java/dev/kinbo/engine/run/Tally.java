package dev.kinbo.engine.run;

/** One operator's work on one thread. Others read it unsynchronized, for progress only. */
public final class Tally {
  /** Whether the strategy has bound the operator, which is then no guest. */
  boolean bound;

  boolean guest;
  boolean dismissed;
  long scans;
  long evaluations;

  /** The moves applied, or the runs of an operator that is no neighborhood. */
  long uses;

  /** Work besides the evaluations. */
  long otherWork;

  /** In units of cost. A double, since gains that are undone and made again have no limit. */
  double gain;

  public boolean guest() {
    return guest;
  }

  public boolean dismissed() {
    return dismissed;
  }

  public long evaluations() {
    return evaluations;
  }

  public long uses() {
    return uses;
  }

  public long work() {
    return evaluations + otherWork;
  }

  public double gain() {
    return gain;
  }

  /** Adds a thread's tally to a total, whose gain is in units of the objective. */
  void add(Tally other, long costScale) {
    bound |= other.bound;
    guest |= other.guest;
    dismissed |= other.dismissed;
    scans += other.scans;
    evaluations += other.evaluations;
    uses += other.uses;
    otherWork += other.otherWork;
    gain += other.gain / (double) costScale;
  }
}
