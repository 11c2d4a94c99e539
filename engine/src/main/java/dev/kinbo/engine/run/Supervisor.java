package dev.kinbo.engine.run;

import com.google.common.base.Suppliers;
import dev.kinbo.api.InputException;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.engine.Catalog;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs one solve from the caller's thread. It runs no extension's search code itself, so the limits
 * hold whatever the workers do.
 */
public final class Supervisor<X> {
  private static final long TICK_MILLIS = 10;
  private static final double REPORT_SECONDS = 0.1;

  /** How long stopped workers have to hand in their best before they are left behind. */
  private static final double GRACE_SECONDS = 0.3;

  /** How long an interrupted worker has to end. */
  private static final double INTERRUPT_SECONDS = 0.05;

  /** With no solution yet, workers get this long, and ten times what reading the instance took. */
  private static final double PATIENCE_SECONDS = 10;

  /** How far past its limit a solve may go unremarked. */
  private static final double TOLERANCE_SECONDS = 0.5;

  private final Team<X> team;
  private final @Nullable X initial;
  private final List<Worker<X>> workers = new ArrayList<>();
  private final List<Thread> threads = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private final double patience;

  /** Whoever was still running when the workers were given up. What they throw later is moot. */
  private volatile @Nullable String straggler;

  private boolean interrupted;
  private int warningsGiven;

  public Supervisor(
      Catalog catalog, Task<?, X> task, Options options, Duration spent, @Nullable X initial) {
    this.team = new Team<>(catalog, task, options, spent);
    this.initial = initial;
    patience = PATIENCE_SECONDS + 10 * team.clock.seconds();
  }

  public Result<X> supervise(Listener<X> listener, BooleanSupplier cancelled) {
    if (initial != null) {
      team.incumbent.offerInitial(initial);
    }
    Stop stop;
    try {
      startWorkers();
      stop = watch(listener, cancelled);
    } finally {
      stopWorkers();
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
    if (stop == Stop.TIME && team.clock.seconds() > team.allowance.seconds() + TOLERANCE_SECONDS) {
      team.warn(
          String.format(
              Locale.ROOT,
              "Ran over the time limit: reading the instance and building one solution took %.1f s.",
              team.clock.seconds()));
    }
    passOnWarnings(listener);
    listener.notes().forEach(team::note);
    return conclude(stop);
  }

  /** Checks a solution from elsewhere, and keeps it if it is the best. Any thread may call it. */
  public void offer(X solution) {
    team.incumbent.offerInitial(solution);
  }

  private void startWorkers() {
    Supplier<SearchSpace<X>> space = Suppliers.memoize(() -> prepare(team.task));
    SplittableRandom seeds = new SplittableRandom(team.options.seed());
    for (int index = 0; index < team.options.threads(); index++) {
      Worker<X> worker = new Worker<>(team, index, seeds.split());
      Thread thread = new Thread(() -> work(worker, space), "kinbo-worker-" + index);
      thread.setDaemon(true);
      workers.add(worker);
      threads.add(thread);
    }
    threads.forEach(Thread::start);
  }

  private <I> SearchSpace<X> prepare(Task<I, X> task) {
    return task.problem().searchSpace(task.instance(), team.allowance, team);
  }

  private void work(Worker<X> worker, Supplier<SearchSpace<X>> space) {
    try {
      worker.search(space.get(), initial);
    } catch (Throwable thrown) {
      if (straggler == null) {
        // Bad usage is found before the search. Later, the best solution must not be lost to it.
        boolean late = thrown instanceof InputException && hasSearched(worker);
        failure.compareAndSet(null, late ? blame(thrown) : thrown);
      }
    } finally {
      team.rendezvous.leave();
    }
  }

  private static boolean hasSearched(Worker<?> worker) {
    return worker.pace.iterations() > 0
        || worker.tallies().values().stream().anyMatch(tally -> tally.moves > 0);
  }

  /** Reports progress until there is a reason to stop, and returns the reason. */
  private Stop watch(Listener<X> listener, BooleanSupplier cancelled) {
    double reportAt = 0;
    while (true) {
      if (interrupted || cancelled.getAsBoolean()) {
        return Stop.INTERRUPTED;
      }
      if (team.clock.seconds() + listener.secondsToReserve() >= team.allowance.seconds()) {
        return Stop.TIME;
      }
      Incumbent.Entry<X> best = team.incumbent.best();
      boolean done = best != null && !team.allowance.repeatable() && goalMet(best) != null;
      if (done || failure.get() != null || (!awaitWorkers() && !awaitOffers(listener))) {
        boolean spent = workers.stream().anyMatch(worker -> worker.pace.exhausted());
        return spent ? Stop.ITERATIONS : Stop.FINISHED;
      }
      passOnWarnings(listener);
      if (best != null && team.clock.seconds() >= reportAt) {
        listener.onProgress(Outcome.of(team, workers, best, Stop.INTERRUPTED, null));
        reportAt = team.clock.seconds() + REPORT_SECONDS;
      }
    }
  }

  private static boolean awaitOffers(Listener<?> listener) {
    java.util.concurrent.locks.LockSupport.parkNanos(TICK_MILLIS * 1_000_000);
    return listener.expectsOffers();
  }

  private void stopWorkers() {
    team.allowance.expire();
    workers.forEach(Worker::stop);
    team.rendezvous.dissolve();
    // Late is better than empty-handed.
    awaitWorkers(patience, () -> team.incumbent.best() == null && failure.get() == null);
    awaitWorkers(GRACE_SECONDS, () -> true);
    for (Thread thread : threads) {
      StackTraceElement[] stack = thread.getStackTrace();
      if (thread.isAlive()) {
        String culprit = Blame.culprit(team.catalog, stack);
        straggler = culprit;
        team.warn("The search ended while " + culprit + " was still running, and did not wait.");
        thread.interrupt();
      }
    }
    awaitWorkers(INTERRUPT_SECONDS, () -> true);
  }

  private void awaitWorkers(double seconds, BooleanSupplier worthWaiting) {
    double giveUpAt = team.clock.seconds() + seconds;
    boolean running = true;
    while (running && team.clock.seconds() < giveUpAt && worthWaiting.getAsBoolean()) {
      running = awaitWorkers();
    }
  }

  /** Waits a tick, and says whether any worker is still running. */
  private boolean awaitWorkers() {
    for (Thread thread : threads) {
      try {
        thread.join(TICK_MILLIS);
      } catch (InterruptedException cancelled) {
        interrupted = true;
      }
      if (thread.isAlive()) {
        return true;
      }
    }
    return false;
  }

  private void passOnWarnings(Listener<X> listener) {
    List<String> warnings = List.copyOf(team.warnings);
    warnings.subList(warningsGiven, warnings.size()).forEach(listener::onWarning);
    warningsGiven = warnings.size();
  }

  private @Nullable Stop goalMet(Incumbent.Entry<X> best) {
    if (!best.verdict().feasible()) {
      return team.incumbent.bound() == SearchSpace.INFEASIBLE ? Stop.INFEASIBLE : null;
    }
    if (best.scored().objective() <= team.incumbent.bound()) {
      return Stop.OPTIMAL;
    }
    return best.scored().objective() <= team.allowance.target() ? Stop.TARGET : null;
  }

  private Result<X> conclude(Stop stop) {
    Incumbent.Entry<X> best = team.incumbent.best();
    Throwable thrown = failure.get();
    if (thrown instanceof InputException badUsage) {
      throw badUsage;
    }
    if (best == null) {
      if (thrown instanceof OutOfMemoryError tooLarge) {
        throw tooLarge;
      }
      throw thrown != null
          ? explain(thrown)
          : new Fault(Objects.requireNonNullElse(straggler, "the search") + " gave no solution");
    }
    if (thrown != null) {
      return Outcome.of(team, workers, best, Stop.FAULT, explain(thrown));
    }
    if (best.verdict().feasible() && best.scored().objective() < team.incumbent.bound()) {
      Fault fault = new Fault("the " + team.task.problem() + " gave a bound that a solution beats");
      return Outcome.of(team, workers, best, Stop.FAULT, fault);
    }
    Stop goal = stop == Stop.INTERRUPTED ? null : goalMet(best);
    return Outcome.of(team, workers, best, goal == null ? stop : goal, null);
  }

  private Fault explain(Throwable thrown) {
    if (thrown instanceof Fault fault) {
      return team.options.verify() || fault.getCause() != null
          ? fault
          : new Fault(fault.getMessage() + ". Run with --verify to find the move at fault", fault);
    }
    return blame(thrown);
  }

  private Fault blame(Throwable thrown) {
    String culprit = Blame.culprit(team.catalog, thrown.getStackTrace());
    return new Fault(culprit + " threw " + thrown, thrown);
  }
}
