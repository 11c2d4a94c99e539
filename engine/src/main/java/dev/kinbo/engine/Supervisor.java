package dev.kinbo.engine;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.engine.run.Incumbent;
import dev.kinbo.engine.run.SolveContext;
import dev.kinbo.engine.run.WorkerThreads;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/**
 * Holds one solve to its deadlines, from the caller's thread. It runs no extension's search code
 * itself, so the limits hold whatever the workers do.
 */
final class Supervisor<X> {
  private static final double REPORT_SECONDS = 0.1;

  /** With no solution yet, workers get this long, and ten times what reading the instance took. */
  private static final double PATIENCE_SECONDS = 10;

  /** How far past its limit a solve may go with no warning. */
  private static final double TOLERANCE_SECONDS = 0.5;

  /** The same for a solve that ran over on purpose. */
  private static final double LEAST_OVERRUN_SECONDS = 0.01;

  /**
   * A solve with no sane answer yet goes on past its limit until it has had this long, and as long
   * again as start-up and reading took, which measures both the machine and the instance.
   */
  private static final double LEAST_SEARCH_SECONDS = 0.5;

  /** The most of that reading time that counts: a pipe may just have been slow. */
  private static final double MOST_READING_SECONDS = 5;

  private final SolveContext<X> solve;
  private final WorkerThreads<X> workers;
  private final Conclusion<X> conclusion;
  private final double patience;

  /** 0 if the limit is long enough, or there is a solution to start from. */
  private final double overtimeEnd;

  private boolean hadOvertime;
  private int warningsGiven;

  Supervisor(SolveContext<X> solve, WorkerThreads<X> workers, Conclusion<X> conclusion) {
    this.solve = solve;
    this.workers = workers;
    this.conclusion = conclusion;
    double spent = solve.clock.seconds();
    patience = PATIENCE_SECONDS + 10 * spent;
    double enough = spent + LEAST_SEARCH_SECONDS + Math.min(spent, MOST_READING_SECONDS);
    overtimeEnd = solve.start.solution() == null && solve.plan.seconds() < enough ? enough : 0;
  }

  Result<X> supervise(Listener<X> listener, BooleanSupplier cancelled) {
    Stop stop = Stop.INTERRUPTED;
    try {
      workers.start();
      stop = watch(listener, cancelled);
    } finally {
      workers.stop(patience, stop == Stop.INTERRUPTED);
    }
    if ((stop == Stop.TIME || hadOvertime) && workers.failure() == null) {
      warnOfOverrun();
    }
    workers.warnOfUnreached();
    passOnWarnings(listener);
    listener.notes().forEach(solve.remarks::note);
    return conclusion.draw(stop);
  }

  private void warnOfOverrun() {
    double over = solve.clock.seconds() - solve.plan.seconds();
    if (over > (hadOvertime ? LEAST_OVERRUN_SECONDS : TOLERANCE_SECONDS)) {
      solve.remarks.warn(
          String.format(
              Locale.ROOT,
              "Ran over the time limit by %.2f s: reading the instance and seeking a first good solution took %.2f s.",
              over,
              solve.clock.seconds()));
    }
  }

  /** Whether the best solution is feasible, and more than a start. */
  private boolean hasSaneAnswer() {
    Incumbent.Checked<X> best = solve.incumbent.best();
    return best != null && best.verdict().feasible() && workers.anyHasTakenFirstStep();
  }

  /** Checks a solution from elsewhere, and keeps it if it is the best. Any thread may call it. */
  void offer(X solution) {
    solve.incumbent.offerFromOutside(solution);
  }

  /** Reports progress until there is a reason to stop, and returns the reason. */
  private Stop watch(Listener<X> listener, BooleanSupplier cancelled) {
    double reportAt = 0;
    while (true) {
      if (cancelled.getAsBoolean()) {
        return Stop.INTERRUPTED;
      }
      if (solve.clock.seconds() + listener.secondsToReserve() >= solve.plan.seconds()) {
        if (solve.clock.seconds() >= overtimeEnd || hasSaneAnswer()) {
          return Stop.TIME;
        }
        hadOvertime = true;
      }
      Incumbent.Checked<X> best = solve.incumbent.best();
      // A feasible stand-in may yet give way to a worse start, so it ends nothing.
      boolean done =
          best != null
              && !(best.standIn() && best.verdict().feasible())
              && !solve.plan.repeatable()
              && !solve.incumbent.awaitsPatience()
              && conclusion.goalMet(best) != null;
      if (done || workers.failure() != null || !awaitTick(listener)) {
        if (workers.usedAllIterations()) {
          return Stop.ITERATIONS;
        }
        return workers.anyStalled() ? Stop.STALLED : Stop.FINISHED;
      }
      if (Thread.currentThread().isInterrupted()) {
        return Stop.INTERRUPTED; // Before the listener is called, which might clear the flag.
      }
      if (workers.stalledTooLong()) {
        return Stop.STALLED;
      }
      workers.watchForSilence();
      passOnWarnings(listener);
      if (best != null && solve.clock.seconds() >= reportAt) {
        listener.onProgress(conclusion.soFar(best));
        reportAt = solve.clock.seconds() + REPORT_SECONDS;
      }
    }
  }

  /** Waits a moment, and says whether better solutions may still come. */
  private boolean awaitTick(Listener<X> listener) {
    if (workers.awaitTick()) {
      return true;
    }
    if (!listener.expectsOffers()) {
      return false;
    }
    Uninterruptibles.sleepUninterruptibly(WorkerThreads.TICK);
    return true;
  }

  private void passOnWarnings(Listener<X> listener) {
    List<String> warnings = solve.remarks.warnings();
    warnings.subList(warningsGiven, warnings.size()).forEach(listener::onWarning);
    warningsGiven = warnings.size();
  }
}
