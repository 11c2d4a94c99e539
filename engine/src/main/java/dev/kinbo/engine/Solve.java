package dev.kinbo.engine;

import dev.kinbo.engine.run.Start;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One solve of one task. Set it up and run it on one thread; cancel it from any. */
public final class Solve<X> {
  private final Supervisors supervisors;
  private final Task<?, X> task;
  private final Options options;
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private Listener<X> listener = soFar -> {};
  private Duration spent = Duration.ZERO;
  private Start<X> start = Start.fresh();

  /** Offers wait here until there is a supervisor. It is the lock for both. */
  private final List<X> offered = new ArrayList<>();

  private @Nullable Supervisor<X> supervisor;

  Solve(Supervisors supervisors, Task<?, X> task, Options options) {
    this.supervisors = supervisors;
    this.task = task;
    this.options = options;
  }

  /** Starts from this solution, and so ends with one no worse. */
  public Solve<X> from(X solution) {
    start = new Start<>(solution, start.memory(), start.earlierSolves());
    return this;
  }

  /**
   * Gives the strategy what it remembered in an earlier solve of the same task. Its best solution
   * goes to {@link #from}.
   *
   * @param memory that solve's {@link Result#memory}
   * @param earlierSolves how many solves led up to this one, so that it draws other random numbers
   */
  public Solve<X> resuming(Map<String, List<List<X>>> memory, int earlierSolves) {
    start = new Start<>(start.solution(), Map.copyOf(memory), earlierSolves);
    return this;
  }

  public Solve<X> onProgress(Listener<X> follower) {
    listener = follower;
    return this;
  }

  /** Counts time that has already passed, such as start-up and reading, toward the limit. */
  public Solve<X> afterSpending(Duration time) {
    spent = time;
    return this;
  }

  /**
   * Hands the solve a solution found elsewhere, from any thread, before or during {@link #run}. It
   * is checked, becomes the best if it is better, and strategies take it up at {@link
   * dev.kinbo.api.search.Search#share}, unless an iteration limit makes the solve repeatable.
   */
  public void offer(X solution) {
    synchronized (offered) {
      if (supervisor == null) {
        offered.add(solution);
      } else {
        supervisor.offer(solution);
      }
    }
  }

  /** Makes {@link #run} return its best solution soon. Interrupting its thread does the same. */
  public void cancel() {
    cancelled.set(true);
  }

  /**
   * Searches until the budget is spent. Its threads have ended by the time it returns, except one
   * that an extension holds past the limit: that is interrupted and left behind. If it seems to
   * hang, the result has a fault.
   *
   * @throws dev.kinbo.api.InputException if the options name something unknown
   * @throws Fault if an extension failed before there was any solution
   */
  public Result<X> run() {
    Supervisor<X> running = supervisors.create(task, options, spent, start);
    synchronized (offered) {
      supervisor = running;
      offered.forEach(running::offer);
      offered.clear();
    }
    return running.supervise(listener, cancelled::get);
  }
}
