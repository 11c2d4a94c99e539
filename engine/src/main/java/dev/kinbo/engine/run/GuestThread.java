package dev.kinbo.engine.run;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.engine.thread.WatchedThread;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The thread on which one worker's guests take their turns, while the worker waits. So the worker
 * can go on without a guest that never returns.
 */
final class GuestThread {
  /** The patience once the solve is over. A turn must end before its worker is left behind. */
  private static final double GRACE_SECONDS = 0.2;

  /** The share of a time limit that a hung guest may cost, within the limits below. */
  private static final double PATIENCE_SHARE = 0.1;

  private static final double LEAST_PATIENCE_SECONDS = 1;
  private static final double MOST_PATIENCE_SECONDS = 60;

  private final Worker<?> host;

  /** A turn hangs once it has been silent, or over its end, for so many seconds. */
  private final double patience;

  private ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
  private @Nullable WatchedThread thread;

  /** Made after the host's preparation, which measures how long one honest step may take. */
  GuestThread(Worker<?> host) {
    this.host = host;
    SearchPlan plan = host.solve.plan;
    double seconds =
        plan.repeatable()
            ? HangWatch.suspectSeconds()
            : Math.min(MOST_PATIENCE_SECONDS, PATIENCE_SHARE * plan.seconds());
    double preparation = host.solve.clock.seconds() - host.startedAt;
    patience = Math.max(LEAST_PATIENCE_SECONDS, seconds) + 2 * preparation;
  }

  private Thread newThread(Runnable work) {
    thread = new WatchedThread(work, "kinbo-guests-" + host.index);
    return thread;
  }

  /**
   * Runs a turn of the guest that sees this worker.
   *
   * @throws TimeoutException if it hangs. The next turn then gets a new thread
   */
  <T> T run(Supplier<T> turn, Worker<?> guest) throws ExecutionException, TimeoutException {
    Future<T> outcome = executor.submit(() -> host.solve.task.callee().call(turn));
    WatchedThread running = Objects.requireNonNull(thread);
    try {
      return running.await(outcome, () -> headway(guest), this::patience);
    } catch (TimeoutException hang) {
      thread = null;
      executor.shutdown();
      executor = Executors.newSingleThreadExecutor(this::newThread);
      if (running.isExiting()) {
        throw new Misconduct(running.callee().name() + " " + hang.getMessage());
      }
      throw hang;
    }
  }

  private long headway(Worker<?> guest) {
    host.showLife();
    return guest.stopped() ? 0 : guest.counter.work();
  }

  private double patience() {
    return host.solve.budget.expired() ? GRACE_SECONDS : patience;
  }

  void close() {
    executor.shutdown();
    if (thread != null) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
