package dev.kinbo.engine.run;

/** One thread's iterations, counted against the solve's budget and any slices nested in it. */
final class IterationCounter {
  /** A part of the budget: iterations, and shares of the whole. It ends when either runs out. */
  private record Slice(long firstIteration, long lastIteration, double from, double to) {}

  private final SolveBudget budget;
  private double beganAt;
  private long iterations;
  private Slice slice = new Slice(0, Long.MAX_VALUE, 0, 1);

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

  /** Starts an iteration, unless the current slice has ended. */
  boolean advance() {
    if (iterations >= slice.lastIteration() || (slice.to() < 1 && overall() >= slice.to())) {
      return false;
    }
    iterations++;
    return true;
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
    try {
      strategy.run();
    } finally {
      slice = outer;
    }
  }

  private double overall() {
    return budget.progress(beganAt, iterations);
  }
}
