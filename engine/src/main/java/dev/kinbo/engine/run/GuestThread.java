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

  private final Worker<?> host;
  private final double patience;
  private final ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
  private @Nullable WatchedThread thread;

  /** A turn hangs once it has been silent, or over its end, for {@code patience} seconds. */
  GuestThread(Worker<?> host, double patience) {
    this.host = host;
    this.patience = patience;
  }

  private Thread newThread(Runnable work) {
    thread = new WatchedThread(work, "kinbo-guests-" + host.index);
    return thread;
  }

  /**
   * Runs a turn of the guest that sees this worker.
   *
   * @throws TimeoutException if it hangs. This thread is then of no further use
   */
  <T> T run(Supplier<T> turn, Worker<?> guest) throws ExecutionException, TimeoutException {
    Future<T> outcome = executor.submit(() -> host.solve.task.callee().call(turn));
    WatchedThread running = Objects.requireNonNull(thread);
    if (running.await(outcome, () -> headway(guest), this::patience)) {
      return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(outcome));
    }
    String conduct = running.conduct();
    running.abandon();
    thread = null;
    executor.shutdown();
    if (running.isExiting()) {
      throw new Misconduct(running.callee().name() + " " + conduct);
    }
    throw new TimeoutException("it " + conduct);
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
