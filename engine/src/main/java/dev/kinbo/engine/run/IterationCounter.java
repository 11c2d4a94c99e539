package dev.kinbo.engine.run;

/**
 * One thread's iterations and work, counted against the solve's budget and any slices nested in it.
 */
final class IterationCounter {
  /** A part of the budget: iterations, and shares of the whole. It ends when either runs out. */
  private record Slice(long firstIteration, long lastIteration, double from, double to) {}

  private final SolveBudget budget;
  private double beganAt;
  private long iterations;
  private Slice slice = new Slice(0, Long.MAX_VALUE, 0, 1);
  private long work;
  private long improvedAt;

  /** The work that makes an iteration, or 0 while each call of {@link #advance} makes one. */
  private long workPerIteration;

  /** While counting by work: the work at which the next iteration is due, and the last answer. */
  private long dueAtWork = Long.MAX_VALUE;

  private boolean sliceOver;

  IterationCounter(SolveBudget budget) {
    this.budget = budget;
  }

  /** Leaves the time spent so far out of {@link #progress}. */
  void begin(double seconds) {
    beganAt = seconds;
  }

  long iterations() {
    return iterations;
  }

  boolean exhausted() {
    return iterations >= budget.lastIteration();
  }

  void noteImprovement() {
    improvedAt = iterations;
  }

  long sinceImprovement() {
    return iterations - improvedAt;
  }

  /** Starts an iteration, unless the current slice has ended. */
  boolean advance() {
    if (workPerIteration > 0) {
      work++;
      return !cutShort();
    }
    if (sliceHasEnded()) {
      return false;
    }
    iterations++;
    return true;
  }

  /** Whether iterations are counted by work, and the current slice has ended. */
  boolean cutShort() {
    if (work >= dueAtWork) {
      long due = 1 + (work - dueAtWork) / workPerIteration;
      dueAtWork += due * workPerIteration;
      iterations += Math.min(due, Math.max(0, budget.lastIteration() - iterations));
      refresh();
    }
    return sliceOver;
  }

  private void refresh() {
    sliceOver = workPerIteration > 0 && (exhausted() || sliceHasEnded());
  }

  private boolean sliceHasEnded() {
    return iterations >= slice.lastIteration() || (slice.to() < 1 && overall() >= slice.to());
  }

  long work() {
    return work;
  }

  void addWork(long units) {
    work += units;
  }

  void runByWork(long units, Runnable strategies) {
    long outer = workPerIteration;
    countBy(Math.max(1, units));
    try {
      strategies.run();
    } finally {
      countBy(outer);
    }
  }

  private void countBy(long units) {
    workPerIteration = units;
    dueAtWork = units > 0 ? work + units : Long.MAX_VALUE;
    refresh();
  }

  double progress() {
    double byShare = (overall() - slice.from()) / Math.max(1e-12, slice.to() - slice.from());
    double byCount =
        (double) (iterations - slice.firstIteration())
            / Math.max(1, slice.lastIteration() - slice.firstIteration());
    return Math.min(1, Math.max(byShare, byCount));
  }

  void runFor(long count, Runnable strategy) {
    long last = iterations + Math.min(count, slice.lastIteration() - iterations);
    runIn(new Slice(iterations, last, overall(), slice.to()), strategy);
  }

  void runUntil(double progress, Runnable strategy) {
    double share = Math.min(1, progress);
    long span = slice.lastIteration() - slice.firstIteration();
    long last = slice.firstIteration() + Math.min(span, (long) (span * share));
    double to = slice.from() + (slice.to() - slice.from()) * share;
    runIn(new Slice(iterations, last, overall(), to), strategy);
  }

  private void runIn(Slice inner, Runnable strategy) {
    Slice outer = slice;
    slice = inner;
    refresh();
    try {
      strategy.run();
    } finally {
      slice = outer;
      refresh();
    }
  }

  private double overall() {
    return budget.progress(beganAt, iterations);
  }
}
