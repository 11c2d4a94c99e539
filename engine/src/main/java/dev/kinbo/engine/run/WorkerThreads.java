package dev.kinbo.engine.run;

import com.google.common.base.Suppliers;
import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.search.Operator;
import dev.kinbo.engine.thread.Calls;
import dev.kinbo.engine.thread.WatchedThread;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the threads of one solve, waits for them and ends them. Used from the caller's thread. */
public final class WorkerThreads<X> {
  /** The first thing that a worker threw, in whose code, and whether it had already searched. */
  public record Failure(Throwable thrown, String culprit, boolean inMidSearch) {}

  /** The longest wait between two looks at the deadlines. */
  public static final Duration TICK = Duration.ofMillis(10);

  /** How long stopped workers have to hand in their best before they are left behind. */
  private static final double GRACE_SECONDS = 0.3;

  /** The longest further wait to learn whether a thread hangs. Longer overruns the limit more. */
  private static final double VERDICT_SECONDS = 1.5;

  /** With no time limit, a solve is given up after this many times a suspect silence. */
  private static final int SILENCES_WITH_NO_LIMIT = 6;

  /** How long an interrupted worker has to end. */
  private static final double INTERRUPT_SECONDS = 0.05;

  private final SolveContext<X> solve;
  private final List<Worker<X>> workers = new ArrayList<>();
  private final List<WatchedThread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Failure> failure = new AtomicReference<>();

  /** Whoever was still running when the workers were given up. What they throw later is ignored. */
  private volatile @Nullable String straggler;

  private final StallWatch stall;
  private final HangWatch hangs;
  private boolean warnedOfSilence;

  public WorkerThreads(SolveContext<X> solve) {
    this.solve = solve;
    stall = new StallWatch(solve, workers);
    hangs = new HangWatch(solve, workers, threads);
  }

  public void start() {
    X initial = solve.start.solution();
    if (initial != null) {
      solve.incumbent.offerFromOutside(initial);
    }
    Supplier<SearchSpace<X>> space =
        Suppliers.memoize(() -> solve.task.searchSpace(solve.budget, solve.remarks));
    SplittableRandom seeds = new SplittableRandom(solve.plan.seed());
    for (int earlier = 0; earlier < solve.start.earlierSolves(); earlier++) {
      seeds = seeds.split(); // The same numbers again would repeat the earlier solve's work.
    }
    for (int index = 0; index < solve.plan.threads(); index++) {
      Worker<X> worker = new Worker<>(solve, index, seeds.split());
      workers.add(worker);
      threads.add(new WatchedThread(() -> work(worker, space), "kinbo-worker-" + index));
    }
    threads.forEach(Thread::start);
    solve.cores.open();
  }

  private void work(Worker<X> worker, Supplier<SearchSpace<X>> space) {
    Calls calls = Calls.current();
    calls.switchTo(solve.task.callee());
    solve.cores.enter();
    try {
      if (worker.index == 0 || !solve.budget.expired()) {
        worker.search(space.get());
      }
    } catch (Throwable thrown) {
      if (straggler == null) {
        failure.compareAndSet(
            null, new Failure(thrown, calls.callee().name(), worker.hasSearched()));
      }
    } finally {
      solve.rendezvous.leave();
      solve.cores.leave();
    }
  }

  /**
   * Ends the threads. One that hangs is a failure, unless the solve was cancelled.
   *
   * @param patience the seconds to wait for a first solution, if there is none yet
   */
  public void stop(double patience, boolean cancelled) {
    solve.budget.expire();
    workers.forEach(Worker::stop);
    solve.rendezvous.dissolve();
    await(patience, () -> solve.incumbent.best() == null && failure.get() == null);
    solve.cores.dissolve();
    long before;
    do {
      before = alive();
      await(GRACE_SECONDS, () -> true);
    } while (alive() < before && solve.cores.isCrowded());
    if (!cancelled) {
      hangs
          .straggler()
          .map(hangs::secondsUntilHung)
          .filter(seconds -> seconds <= VERDICT_SECONDS)
          .ifPresent(seconds -> await(seconds + INTERRUPT_SECONDS, () -> true));
    }
    hangs.straggler().ifPresent(thread -> leaveBehind(thread, cancelled));
    threads.stream().filter(Thread::isAlive).forEach(WatchedThread::abandon);
    await(INTERRUPT_SECONDS, () -> true);
  }

  private void leaveBehind(WatchedThread thread, boolean cancelled) {
    straggler = thread.callee().name();
    if (thread.isExiting()) {
      fail(thread, "");
    } else if (!cancelled && hangs.secondsUntilHung(thread) <= 0) {
      fail(thread, ". The solve has ended, so it seems to hang");
    } else if (failure.get() == null) {
      solve.remarks.warn("The solve did not wait for " + straggler + ", which was still running.");
    }
  }

  private void fail(WatchedThread thread, String remark) {
    String culprit = thread.callee().name();
    Misconduct misconduct = new Misconduct(culprit + " " + thread.conduct() + remark);
    failure.compareAndSet(null, new Failure(misconduct, culprit, true));
  }

  private long alive() {
    return threads.stream().filter(Thread::isAlive).count();
  }

  /** Warns once if all threads have long been silent. With no time limit, that ends in failure. */
  public void watchForSilence() {
    double silences = hangs.silence() / hangs.suspectSilence();
    if (silences >= SILENCES_WITH_NO_LIMIT && Double.isInfinite(solve.plan.seconds())) {
      hangs.straggler().ifPresent(thread -> fail(thread, ". If it is only slow, give --time"));
    } else if (silences >= 1 && !warnedOfSilence) {
      warnedOfSilence = true;
      hangs.straggler().ifPresent(this::warnOfSilence);
    }
  }

  private void warnOfSilence(WatchedThread thread) {
    solve.remarks.warn(
        "The search may hang: %s %s. Ctrl-C saves the best solution."
            .formatted(thread.callee().name(), thread.conduct()));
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
    solve.cores.tick();
    hangs.look();
    for (Thread thread : threads) {
      Uninterruptibles.joinUninterruptibly(thread, TICK);
      if (thread.isAlive()) {
        return true;
      }
    }
    return false;
  }

  public @Nullable Failure failure() {
    return failure.get();
  }

  /** The extension that a thread was left behind in, if one was. */
  public Optional<String> straggler() {
    return Optional.ofNullable(straggler);
  }

  public boolean anyHasTakenFirstStep() {
    return workers.stream().anyMatch(Worker::hasTakenFirstStep);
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
    return workers.get(0).strategy;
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
