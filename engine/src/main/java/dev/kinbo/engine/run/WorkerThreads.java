package dev.kinbo.engine.run;

import com.google.common.base.Suppliers;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Operator;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the threads of one solve, waits for them and ends them. Used from the caller's thread. */
public final class WorkerThreads<X> {
  /** The first thing that a worker threw, and whether that worker had already searched. */
  public record Failure(Throwable thrown, boolean inMidSearch) {}

  /** The longest wait between two looks at the deadlines. */
  private static final long TICK_MILLIS = 10;

  /** How long stopped workers have to hand in their best before they are left behind. */
  private static final double GRACE_SECONDS = 0.3;

  /** How long an interrupted worker has to end. */
  private static final double INTERRUPT_SECONDS = 0.05;

  private final SolveContext<X> solve;
  private final @Nullable X initial;
  private final ThreadFactory factory;
  private final List<Worker<X>> workers = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

  /** Whoever was still running when the workers were given up. What they throw later is ignored. */
  private volatile @Nullable String straggler;

  private final StallWatch stall;
  private boolean callerInterrupted;

  public WorkerThreads(SolveContext<X> solve, @Nullable X initial, ThreadFactory factory) {
    this.solve = solve;
    this.initial = initial;
    this.factory = factory;
    stall = new StallWatch(solve, workers);
  }

  public void start() {
    if (initial != null) {
      solve.incumbent.offerFromOutside(initial);
    }
    Supplier<SearchSpace<X>> space =
        Suppliers.memoize(() -> solve.task.searchSpace(solve.budget, solve.remarks));
    SplittableRandom seeds = new SplittableRandom(solve.plan.seed());
    for (int index = 0; index < solve.plan.threads(); index++) {
      Worker<X> worker = new Worker<>(solve, index, seeds.split());
      Thread thread = factory.newThread(() -> work(worker, space));
      thread.setName("kinbo-worker-" + index);
      thread.setDaemon(true);
      workers.add(worker);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  private void work(Worker<X> worker, Supplier<SearchSpace<X>> space) {
    try {
      worker.search(space.get(), initial);
    } catch (Throwable thrown) {
      if (straggler == null) {
        failure.compareAndSet(null, new Failure(thrown, worker.hasSearched()));
      }
    } finally {
      solve.rendezvous.leave();
    }
  }

  /** Ends the threads. If there is no solution yet, it waits for one for up to so many seconds. */
  public void stop(double patience) {
    solve.budget.expire();
    workers.forEach(Worker::stop);
    solve.rendezvous.dissolve();
    await(patience, () -> solve.incumbent.best() == null && failure.get() == null);
    await(GRACE_SECONDS, () -> true);
    for (Thread thread : threads) {
      StackTraceElement[] stack = thread.getStackTrace();
      if (thread.isAlive()) {
        String culprit = Blame.culprit(solve.extensions, stack);
        straggler = culprit;
        solve.remarks.warn(
            "The search ended while " + culprit + " was still running, and did not wait.");
        thread.interrupt();
      }
    }
    await(INTERRUPT_SECONDS, () -> true);
    if (callerInterrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private void await(double seconds, BooleanSupplier worthWaiting) {
    double giveUpAt = solve.clock.seconds() + seconds;
    boolean running = true;
    while (running && solve.clock.seconds() < giveUpAt && worthWaiting.getAsBoolean()) {
      running = awaitTick();
    }
  }

  /** Waits for up to a tick, and says whether any worker is still running. */
  public boolean awaitTick() {
    workers.forEach(Worker::tick);
    for (Thread thread : threads) {
      try {
        thread.join(TICK_MILLIS);
      } catch (InterruptedException cancelled) {
        callerInterrupted = true;
      }
      if (thread.isAlive()) {
        return true;
      }
    }
    return false;
  }

  /** Waits for a whole tick, whether or not any worker is running. */
  public void sleepTick() {
    try {
      Thread.sleep(TICK_MILLIS);
    } catch (InterruptedException cancelled) {
      callerInterrupted = true;
    }
  }

  public boolean callerWasInterrupted() {
    return callerInterrupted;
  }

  public @Nullable Failure failure() {
    return failure.get();
  }

  /** The extension that a thread was left behind in, if one was. */
  public Optional<String> straggler() {
    return Optional.ofNullable(straggler);
  }

  public boolean usedAllIterations() {
    return workers.stream().anyMatch(worker -> worker.counter.exhausted());
  }

  /** Whether the time allowed with no improvement has passed. */
  public boolean stalledTooLong() {
    return stall.hasStalled();
  }

  /** Whether a thread has ended for its iterations with no improvement. */
  public boolean anyStalled() {
    return workers.stream().anyMatch(Worker::hasStalled);
  }

  /** Warns of neighborhoods that were asked for or were to be verified, and were not reached. */
  public void warnOfUnreached() {
    if (failure.get() == null && straggler == null) {
      Coverage.warnOfGaps(solve, tallies());
    }
  }

  /** The id of the first thread's strategy. */
  public String strategy() {
    return workers.get(0).strategy();
  }

  public long iterations() {
    return workers.stream().mapToLong(worker -> worker.counter.iterations()).sum();
  }

  /** Each operator's work, summed over the threads: those in use first, then all others. */
  public Map<Operator<?>, Tally> tallies() {
    Map<Operator<?>, Tally> totals = new LinkedHashMap<>();
    for (Worker<X> worker : workers) {
      worker
          .tallies
          .all()
          .forEach(
              (operator, tally) ->
                  totals
                      .computeIfAbsent(operator, unused -> new Tally())
                      .add(tally, worker.costScale()));
    }
    for (Worker<X> worker : workers) {
      worker.fitting().forEach(operator -> totals.putIfAbsent(operator, new Tally()));
    }
    return totals;
  }
}
