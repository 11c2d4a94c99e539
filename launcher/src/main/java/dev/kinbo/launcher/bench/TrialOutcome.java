package dev.kinbo.launcher.bench;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.engine.Task;
import dev.kinbo.launcher.job.JobReply;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/**
 * How a run ended.
 *
 * @param objective present if and only if the solution is feasible
 * @param message why it failed, the first constraint that it violates, or else its warnings
 */
record TrialOutcome(
    Status status,
    Optional<BigDecimal> objective,
    boolean maximized,
    double seconds,
    long iterations,
    long evaluations,
    String stop,
    String worker,
    String message,
    List<Milestone> history) {

  /** Whether there was a solution, and whether it was feasible. */
  enum Status {
    FEASIBLE,
    INFEASIBLE,
    FAILED
  }

  static TrialOutcome of(Task<?, ?> task, JobReply<?> reply, String worker) {
    Verdict verdict = reply.verdict();
    BigDecimal objective = task.objective().toDecimal(verdict.objective());
    return new TrialOutcome(
        verdict.feasible() ? Status.FEASIBLE : Status.INFEASIBLE,
        verdict.feasible() ? Optional.of(objective) : Optional.empty(),
        task.objective().maximized(),
        reply.seconds(),
        reply.iterations(),
        reply.evaluations(),
        reply.stop(),
        worker,
        verdict.feasible() ? String.join(" ", reply.warnings()) : verdict.violations().get(0),
        verdict.feasible() ? reply.history() : List.of());
  }

  static TrialOutcome failure(String message, String worker) {
    return new TrialOutcome(
        Status.FAILED, Optional.empty(), false, 0, 0, 0, "", worker, message, List.of());
  }

  boolean failed() {
    return status == Status.FAILED;
  }
}
