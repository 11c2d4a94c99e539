package dev.kinbo.launcher.bench;

import static com.google.common.util.concurrent.Uninterruptibles.joinUninterruptibly;

import com.google.common.base.Throwables;
import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import dev.kinbo.api.InputException;
import dev.kinbo.api.job.Backend;
import dev.kinbo.api.job.Runner;
import dev.kinbo.engine.Fault;
import dev.kinbo.engine.thread.WatchedThread;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads trials over a pool's runners as they come and go. A trial is always in one place only: in
 * the queue, with one slot's thread, or recorded. So each is recorded exactly once. A slot is a
 * thread that gives one runner one trial at a time.
 */
final class Dispatcher {

  /** The time between looks for new runners and for cancellation: promptness against wake-ups. */
  private static final long TICK_MILLIS = 100;

  /**
   * The wait for each slot's thread to cancel its run. Longer cleans up more, but delays the exit.
   */
  private static final Duration JOIN_TIMEOUT = Duration.ofMillis(500);

  /**
   * A trial fails once this many runners were lost while running it, and a runner is dismissed once
   * it is lost more often than this in a row. More outlasts a flaky network; fewer limits the harm
   * of a trial that crashes its runner.
   */
  private static final int MOST_LOSSES = 3;

  /**
   * How runners are used.
   *
   * @param parallel the runs at once on each runner; by default, as many as its threads allow
   * @param warmUp how long each configuration runs unrecorded, for each problem, on each slot
   * @param rest how long a runner that was lost is left alone, if the pool still lists it
   */
  record Policy(OptionalInt parallel, Duration warmUp, Duration rest) {}

  private final TrialExecutor executor;
  private final Policy policy;
  private final BiConsumer<BenchTrial, TrialOutcome> recorder;
  private final Consumer<String> warnings;
  private final int threadsPerRun;
  private final Collection<BenchTrial> warmUpTrials;

  // These are guarded by this.
  private final Deque<BenchTrial> queue;
  private final Multiset<BenchTrial> losses = HashMultiset.create();
  private final Map<Runner, List<Thread>> slots = new HashMap<>();
  private final Map<Runner, Long> restingUntil = new HashMap<>();
  private final Multiset<Runner> lossesInARow = HashMultiset.create();
  private final Set<Runner> dismissed = new HashSet<>();
  private int unrecorded;
  private @Nullable Throwable failure;

  Dispatcher(
      List<BenchTrial> trials,
      TrialExecutor executor,
      Policy policy,
      BiConsumer<BenchTrial, TrialOutcome> recorder,
      Consumer<String> warnings) {
    this.executor = executor;
    this.policy = policy;
    this.recorder = recorder;
    this.warnings = warnings;
    queue = new ArrayDeque<>(trials);
    unrecorded = trials.size();
    threadsPerRun = trials.stream().mapToInt(trial -> trial.options().threads()).max().orElse(1);
    warmUpTrials = policy.warmUp().isZero() ? List.of() : oneOfEachKind(trials);
  }

  /**
   * Returns when every trial is recorded, or soon after it is cancelled.
   *
   * @throws InputException if no runner is left
   */
  void run(Backend.Pool pool, BooleanSupplier cancelled) {
    try {
      supervise(pool, cancelled);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    } finally {
      stopAllSlots().forEach(slot -> joinUninterruptibly(slot, JOIN_TIMEOUT));
    }
  }

  private synchronized void supervise(Backend.Pool pool, BooleanSupplier cancelled)
      throws InterruptedException {
    while (unrecorded > 0 && !cancelled.getAsBoolean()) {
      if (failure != null) {
        Throwables.throwIfInstanceOf(failure, InputException.class);
        throw new Fault("a benchmark run could not be made: " + failure, failure);
      }
      slots.values().removeIf(threads -> threads.stream().noneMatch(Thread::isAlive));
      List<Runner> runners = new ArrayList<>(pool.runners());
      runners.removeAll(dismissed);
      if (runners.isEmpty() && slots.isEmpty()) {
        throw new InputException(
            "No worker is left for the last %s runs. Start one, and run this command again."
                .formatted(unrecorded));
      }
      runners.forEach(this::startSlots);
      wait(TICK_MILLIS);
    }
  }

  private void startSlots(Runner runner) {
    long now = System.nanoTime();
    if (slots.containsKey(runner) || now - restingUntil.getOrDefault(runner, now) < 0) {
      return;
    }
    restingUntil.remove(runner);
    int count = policy.parallel().orElse(Math.max(1, runner.threads() / threadsPerRun));
    List<Thread> threads = new ArrayList<>();
    for (int i = 0; i < Math.min(count, unrecorded); i++) {
      Thread thread = new WatchedThread(() -> work(runner), "kinbo-bench");
      thread.setContextClassLoader(runner.getClass().getClassLoader());
      threads.add(thread);
      thread.start();
    }
    slots.put(runner, threads);
  }

  private synchronized List<Thread> stopAllSlots() {
    unrecorded = 0;
    List<Thread> threads = slots.values().stream().flatMap(List::stream).toList();
    threads.forEach(Thread::interrupt);
    return threads;
  }

  private void work(Runner runner) {
    try {
      Optional<BenchTrial> held = Optional.empty();
      try {
        for (BenchTrial trial : warmUpTrials) {
          executor.warmUp(trial, runner, policy.warmUp());
        }
        for (held = take(runner); held.isPresent(); held = take(runner)) {
          finish(held.get(), executor.execute(held.get(), runner), runner);
        }
      } catch (InputException refusal) {
        refused(runner, held, refusal);
      } catch (IOException loss) {
        lost(runner, held, loss);
      }
    } catch (InterruptedException dismissal) {
      // The benchmark is over.
    } catch (RuntimeException | Error thrown) {
      fail(thrown);
    }
  }

  /** Waits while the queue is empty, since a lost runner's trial may come back. */
  private synchronized Optional<BenchTrial> take(Runner runner) throws InterruptedException {
    while (unrecorded > 0 && !dismissed.contains(runner) && !restingUntil.containsKey(runner)) {
      if (!queue.isEmpty()) {
        return Optional.of(queue.remove());
      }
      wait();
    }
    return Optional.empty();
  }

  private synchronized void finish(BenchTrial trial, TrialOutcome outcome, Runner runner) {
    lossesInARow.setCount(runner, 0);
    record(trial, outcome);
  }

  private void record(BenchTrial trial, TrialOutcome outcome) {
    if (unrecorded > 0 && failure == null) {
      try {
        recorder.accept(trial, outcome);
        unrecorded--;
      } catch (InputException unwritable) {
        failure = unwritable;
      }
      notifyAll();
    }
  }

  private synchronized void refused(
      Runner runner, Optional<BenchTrial> held, InputException refusal) {
    held.ifPresent(queue::addFirst);
    if (dismissed.add(runner)) {
      warnings.accept("Going on without worker " + runner.name() + ": " + refusal.getMessage());
    }
    notifyAll();
  }

  private synchronized void lost(Runner runner, Optional<BenchTrial> held, IOException loss) {
    if (unrecorded > 0
        && restingUntil.put(runner, System.nanoTime() + policy.rest().toNanos()) == null) {
      warnings.accept(
          "Lost worker %s (%s). Its runs are made again."
              .formatted(runner.name(), loss.getMessage()));
      if (lossesInARow.add(runner, 1) == MOST_LOSSES) {
        dismissed.add(runner);
      }
    }
    if (held.isPresent()) {
      losses.add(held.get());
      if (losses.count(held.get()) < MOST_LOSSES) {
        queue.addFirst(held.get());
      } else {
        String reason = "its worker was lost " + MOST_LOSSES + " times: " + loss.getMessage();
        record(held.get(), TrialOutcome.failure(reason, runner.name()));
      }
    }
    notifyAll();
  }

  private synchronized void fail(Throwable thrown) {
    failure = thrown;
    notifyAll();
  }

  /** The first trial of each configuration on each problem, since each has code of its own. */
  private Collection<BenchTrial> oneOfEachKind(List<BenchTrial> trials) {
    Map<BenchTrial.Instance, Optional<String>> problems = new HashMap<>();
    Map<List<Object>, BenchTrial> first = new LinkedHashMap<>();
    for (BenchTrial trial : trials) {
      if (!trial.external()) {
        problems
            .computeIfAbsent(trial.instance(), unused -> executor.problemOf(trial))
            .ifPresent(
                problem -> first.putIfAbsent(List.of(problem, trial.configuration()), trial));
      }
    }
    return first.values();
  }
}
