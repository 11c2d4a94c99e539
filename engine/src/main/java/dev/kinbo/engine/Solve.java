package dev.kinbo.engine;

import dev.kinbo.engine.catalog.Catalog;
import dev.kinbo.engine.run.Supervisor;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** One solve of one task. Set it up and run it on one thread; cancel it from any. */
public final class Solve<X> {
  private final Catalog catalog;
  private final Task<?, X> task;
  private final Options options;
  private final AtomicBoolean cancelled = new AtomicBoolean();
  private Listener<X> listener = soFar -> {};
  private Duration spent = Duration.ZERO;
  private @Nullable X initial;

  Solve(Catalog catalog, Task<?, X> task, Options options) {
    this.catalog = catalog;
    this.task = task;
    this.options = options;
  }

  /** Starts from this solution, and so ends with one no worse. */
  public Solve<X> from(X solution) {
    initial = solution;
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

  /** Makes {@link #run} return its best solution soon. Interrupting its thread does the same. */
  public void cancel() {
    cancelled.set(true);
  }

  /**
   * Searches until the budget is spent. Its threads have ended by the time it returns, except one
   * that an extension holds past the limit: that is interrupted, left behind and warned of.
   *
   * @throws dev.kinbo.api.InputException if the options name something unknown
   * @throws Fault if an extension failed before there was any solution
   */
  public Result<X> run() {
    return new Supervisor<>(catalog, task, options, spent, initial)
        .supervise(listener, cancelled::get);
  }
}
