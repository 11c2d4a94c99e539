package dev.kinbo.launcher.job;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Task;
import java.util.Optional;

/** Exchanges feasible solutions between one island's solve and the rest. Thread-safe. */
final class Migration<X> {
  /**
   * Writing a solution for t seconds puts off the next by this many times t, so at most 1/20 of the
   * time goes on it. Less shares sooner, and takes more from the search.
   */
  private static final int PAUSE_FACTOR = 20;

  private final Task<?, X> task;
  private final Solve<X> solve;

  /**
   * The best objective sent or received, signed so that less is better. Only a better one travels.
   */
  private long bestExchanged = Long.MAX_VALUE;

  private long pausedUntil = System.nanoTime();

  Migration(Task<?, X> task, Solve<X> solve) {
    this.task = task;
    this.solve = solve;
  }

  /**
   * Checks a solution from elsewhere and, if it beats all exchanged so far, offers it to the solve
   * and returns true.
   *
   * @throws dev.kinbo.api.InputException if it does not pass the check
   */
  boolean immigrate(String message) {
    JobReply<X> reply = JobReply.check(task, message);
    if (!recordIfBest(reply.verdict())) {
      return false;
    }
    solve.offer(reply.solution());
    return true;
  }

  /**
   * The message for the other islands, if the solution beats all exchanged so far and the pause
   * since the last message is over.
   */
  synchronized Optional<String> emigrate(Result<X> soFar) {
    long began = System.nanoTime();
    if (began - pausedUntil < 0 || !recordIfBest(soFar.verdict())) {
      return Optional.empty();
    }
    String message = JobReply.of(soFar);
    pausedUntil = began + PAUSE_FACTOR * (System.nanoTime() - began);
    return Optional.of(message);
  }

  private synchronized boolean recordIfBest(Verdict verdict) {
    long objective = task.objective().signed(verdict.objective());
    if (!verdict.feasible() || objective >= bestExchanged) {
      return false;
    }
    bestExchanged = objective;
    return true;
  }
}
