package dev.kinbo.engine.run;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import dev.kinbo.engine.catalog.Blame;
import dev.kinbo.engine.thread.HungThreads;
import dev.kinbo.engine.thread.PluginThread;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;

/**
 * The thread on which one worker's guests take their turns, while the worker waits. So the worker
 * can go on without a guest that never returns.
 */
final class GuestThread {
  /** A turn did not end. This thread is then of no further use. */
  static final class Hang extends Exception {
    private static final long serialVersionUID = 1;

    private Hang(double seconds) {
      super(String.format(Locale.ROOT, "it was still running %.1f s after its turn", seconds));
    }
  }

  private static final long TICK_MILLIS = 20;

  /** How long a turn may outlast the solve. It must end before its worker is left behind. */
  private static final double GRACE_SECONDS = 0.2;

  private final Worker<?> host;
  private final double patience;
  private final ExecutorService executor = Executors.newSingleThreadExecutor(this::newThread);
  private @Nullable PluginThread thread;

  /** A turn hangs once it has been silent, or over its end, for {@code patience} seconds. */
  GuestThread(Worker<?> host, double patience) {
    this.host = host;
    this.patience = patience;
  }

  private Thread newThread(Runnable work) {
    thread = new PluginThread(work, "kinbo-guests-" + host.index);
    return thread;
  }

  /** Runs a turn of the guest that sees this worker. What it throws is the exception's cause. */
  <T> T run(Callable<T> turn, Worker<?> guest) throws ExecutionException, Hang {
    Future<T> outcome = executor.submit(turn);
    double overdue = 0;
    double pastTheSolve = 0;
    for (long work = -1; overdue < patience && pastTheSolve < GRACE_SECONDS; ) {
      try {
        return Objects.requireNonNull(
            Uninterruptibles.getUninterruptibly(outcome, TICK_MILLIS, MILLISECONDS));
      } catch (TimeoutException stillRunning) {
        boolean working = guest.counter.work() != work && !guest.stopped();
        work = guest.counter.work();
        overdue = working ? 0 : overdue + TICK_MILLIS / 1e3;
        pastTheSolve += host.solve.budget.expired() ? TICK_MILLIS / 1e3 : 0;
        host.showLife();
      }
    }
    throw giveUp(Objects.requireNonNull(thread), overdue);
  }

  private Hang giveUp(PluginThread hung, double overdue) {
    StackTraceElement[] stack = hung.getStackTrace();
    thread = null;
    executor.shutdown();
    if (Blame.isExiting(stack)) {
      throw new Misconduct(Blame.exitCall(host.solve.extensions, stack));
    }
    new PluginThread(() -> HungThreads.end(List.of(hung)), "kinbo-reaper").start();
    return new Hang(overdue);
  }

  void close() {
    executor.shutdown();
    if (thread != null) {
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
