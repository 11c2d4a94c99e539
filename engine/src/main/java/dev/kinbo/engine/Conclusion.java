package dev.kinbo.engine;

import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Operator;
import dev.kinbo.engine.run.CheckFailure;
import dev.kinbo.engine.run.Incumbent;
import dev.kinbo.engine.run.Misconduct;
import dev.kinbo.engine.run.SolveContext;
import dev.kinbo.engine.run.Tally;
import dev.kinbo.engine.run.WorkerThreads;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Turns what the workers left into a result: why the solve ended, and who is at fault if anyone.
 */
final class Conclusion<X> {
  private final Task<?, X> task;
  private final Options options;
  private final SolveContext<X> solve;
  private final WorkerThreads<X> workers;
  private final long uncertainty;

  Conclusion(Task<?, X> task, Options options, SolveContext<X> solve, WorkerThreads<X> workers) {
    this.task = task;
    this.options = options;
    this.solve = solve;
    this.workers = workers;
    uncertainty = uncertaintyOf(task);
  }

  private static <I> long uncertaintyOf(Task<I, ?> task) {
    return task.problem().uncertainty(task.instance());
  }

  /** The result while the workers still run. */
  Result<X> soFar(Incumbent.Checked<X> best) {
    return outcome(best, Stop.INTERRUPTED, null);
  }

  /** The result once the workers have stopped. With no solution, the reason is thrown. */
  Result<X> draw(Stop stop) {
    Incumbent.Checked<X> best = solve.incumbent.best();
    WorkerThreads.Failure failure = workers.failure();
    // Bad usage is found before the search. Later, the best solution must not be lost to it.
    if (failure != null
        && !failure.inMidSearch()
        && failure.thrown() instanceof InputException badUsage) {
      throw badUsage;
    }
    if (best == null) {
      if (failure == null) {
        throw new Fault(workers.straggler().orElse("the search") + " gave no solution");
      }
      if (failure.thrown() instanceof OutOfMemoryError tooLarge) {
        throw tooLarge;
      }
      throw explain(failure);
    }
    if (failure != null) {
      return outcome(best, Stop.FAULT, explain(failure));
    }
    if (beatsTheBound(best)) {
      return outcome(
          best,
          Stop.FAULT,
          new Fault("the " + task.problem() + " gave a bound that a solution beats"));
    }
    Stop goal = stop == Stop.INTERRUPTED ? null : goalMet(best);
    return outcome(best, goal == null ? stop : goal, null);
  }

  /** The proof or target that makes further search pointless, if there is one. */
  @Nullable Stop goalMet(Incumbent.Checked<X> best) {
    if (!best.verdict().feasible()) {
      return solve.incumbent.bound() == SearchSpace.INFEASIBLE ? Stop.INFEASIBLE : null;
    }
    if (best.scored().objective() <= solve.incumbent.bound()) {
      return uncertainty == 0 ? Stop.OPTIMAL : Stop.FINISHED;
    }
    return best.scored().objective() <= solve.plan.target() ? Stop.TARGET : null;
  }

  private boolean beatsTheBound(Incumbent.Checked<X> best) {
    return best.verdict().feasible() && best.scored().objective() < solve.incumbent.bound();
  }

  private Fault explain(WorkerThreads.Failure failure) {
    Throwable thrown = failure.thrown();
    if (thrown instanceof Fault fault) {
      return fault;
    }
    if (thrown instanceof Misconduct) {
      return new Fault(String.valueOf(thrown.getMessage()));
    }
    if (thrown instanceof CheckFailure) {
      String advice = options.verify() ? "" : ". Run with --verify to find the move at fault";
      return new Fault(thrown.getMessage() + advice);
    }
    return new Fault(failure.culprit() + " threw " + thrown, thrown);
  }

  private Result<X> outcome(Incumbent.Checked<X> best, Stop stop, @Nullable Fault fault) {
    Objective objective = task.objective();
    long bound = solve.incumbent.bound();
    boolean bounded =
        bound != SearchSpace.NO_BOUND
            && bound != SearchSpace.INFEASIBLE
            && uncertainty != Long.MAX_VALUE
            && !beatsTheBound(best);
    Map<Operator<?>, Tally> tallies = workers.tallies();
    return new Outcome<>(
        task,
        options,
        best.scored().solution(),
        best.verdict(),
        bounded
            ? Optional.of(objective.toDecimal(objective.signed(bound - uncertainty)))
            : Optional.empty(),
        stop,
        solve.clock.seconds(),
        workers.strategy(),
        workers.iterations(),
        tallies.values().stream().mapToLong(Tally::evaluations).sum(),
        operators(tallies),
        solve.incumbent.history().stream()
            .map(
                each -> new Result.Milestone(each.seconds(), objective.toDecimal(each.objective())))
            .toList(),
        solve.remarks.notes(),
        solve.memory.snapshot(),
        Optional.ofNullable(fault));
  }

  /** Neighborhoods come first, and then the other kinds by name. */
  private List<Result.OperatorWork> operators(Map<Operator<?>, Tally> tallies) {
    List<Result.OperatorWork> operators = new ArrayList<>();
    tallies.forEach(
        (operator, tally) ->
            operators.add(
                new Result.OperatorWork(
                    operator.kind(),
                    operator.id(),
                    solve.extensions.originOf(operator),
                    tally.guest(),
                    tally.dismissed(),
                    tally.work(),
                    tally.uses(),
                    gainOf(tally))));
    operators.sort(
        Comparator.comparing(each -> each.kind().equals("neighborhood") ? "" : each.kind()));
    return List.copyOf(operators);
  }

  private BigDecimal gainOf(Tally tally) {
    return BigDecimal.valueOf(tally.gain())
        .setScale(0, RoundingMode.HALF_UP)
        .movePointLeft(task.objective().scale());
  }
}
