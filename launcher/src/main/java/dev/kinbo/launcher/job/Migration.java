package dev.kinbo.launcher.job;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Solve;
import dev.kinbo.engine.Task;
import java.util.Optional;

/** The traffic in feasible solutions between one island's solve and the rest. Thread-safe. */
final class Migration<X> {
  /** An island rests this many times as long as it took to write a solution. */
  private static final int REST_FACTOR = 20;

  private final Task<?, X> task;
  private final Solve<X> solve;

  /** The least minimized objective that has crossed, either way. Nothing worse needs to. */
  private long crossed = Long.MAX_VALUE;

  private long restUntil = System.nanoTime();

  Migration(Task<?, X> task, Solve<X> solve) {
    this.task = task;
    this.solve = solve;
  }

  /**
   * Checks a solution from elsewhere and, if it is news, offers it to the solve and returns it.
   *
   * @throws dev.kinbo.api.InputException if it does not pass the check
   */
  Optional<JobReply<X>> immigrate(String message) {
    JobReply<X> reply = JobReply.check(task, message);
    if (!crosses(reply.verdict())) {
      return Optional.empty();
    }
    solve.offer(reply.solution());
    return Optional.of(reply);
  }

  /** The message for the other islands, if the solve has news and has rested. */
  synchronized Optional<String> emigrate(Result<X> soFar) {
    long began = System.nanoTime();
    if (began - restUntil < 0 || !crosses(soFar.verdict())) {
      return Optional.empty();
    }
    String message = JobReply.of(soFar);
    restUntil = began + REST_FACTOR * (System.nanoTime() - began);
    return Optional.of(message);
  }

  private synchronized boolean crosses(Verdict verdict) {
    long objective = task.objective().signed(verdict.objective());
    if (!verdict.feasible() || objective >= crossed) {
      return false;
    }
    crossed = objective;
    return true;
  }
}
