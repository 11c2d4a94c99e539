package dev.kinbo.engine.thread;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.google.common.util.concurrent.Uninterruptibles;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeoutException;
import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;

/**
 * A daemon thread that runs plugins' code, while one other thread measures its silence: the time
 * since it last made headway. Every deadline for a plugin is a limit on that silence.
 */
public final class WatchedThread extends Thread {
  /** What follows the name of a callee that has called {@code System.exit}. */
  public static final String EXITED = "called System.exit. A plugin must throw instead";

  private static final long TICK_MILLIS = 20;

  /** No more than this counts between two looks, so that a suspended process is not a hang. */
  private static final double LONGEST_LOOK_SECONDS = 0.1;

  private static final Set<WatchedThread> ABANDONED = ConcurrentHashMap.newKeySet();

  private volatile Calls calls = Calls.current();

  // These belong to the watcher.
  private double lookedAt = Double.POSITIVE_INFINITY;
  private long headway;
  private double silence;
  private double longestSilence;

  public WatchedThread(Runnable work, String name) {
    super(work, name);
    setDaemon(true);
  }

  @Override
  public void run() {
    calls = Calls.current();
    super.run();
  }

  /** Takes the time in seconds, and a count whose every new high ends the silence. */
  public void look(double now, long count) {
    if (count > headway) {
      headway = count;
      longestSilence = Math.max(longestSilence, silence);
      silence = 0;
    } else {
      silence += Math.max(0, Math.min(LONGEST_LOOK_SECONDS, now - lookedAt));
    }
    lookedAt = now;
  }

  public double silence() {
    return silence;
  }

  /** The longest silence that has come to an end. */
  public double longestSilence() {
    return longestSilence;
  }

  /**
   * Waits for a task on this thread. An interrupt is passed on to the task, and stays set.
   *
   * @throws TimeoutException with its {@link #conduct}, if it exits or is silent for {@code
   *     patience} seconds. The thread is then abandoned
   */
  public <T> T await(Future<T> task, LongSupplier count, DoubleSupplier patience)
      throws ExecutionException, TimeoutException {
    headway = 0;
    silence = 0;
    boolean interrupted = false;
    while (!task.isDone() && !isExiting() && silence < patience.getAsDouble()) {
      try {
        task.get(TICK_MILLIS, MILLISECONDS);
      } catch (InterruptedException cancelled) {
        interrupted = true;
        interrupt();
      } catch (ExecutionException | TimeoutException unfinished) {
        look(System.nanoTime() * 1e-9, count.getAsLong());
      }
    }
    if (interrupted) {
      currentThread().interrupt();
    }
    if (!task.isDone()) {
      TimeoutException hang = new TimeoutException(conduct());
      abandon();
      throw hang;
    }
    return Objects.requireNonNull(Uninterruptibles.getUninterruptibly(task));
  }

  public Callee callee() {
    return calls.callee();
  }

  public boolean isExiting() {
    return calls.isExiting();
  }

  /** Why the callee does not return, in words that follow its name. */
  public String conduct() {
    if (isExiting()) {
      return EXITED;
    }
    String place =
        Arrays.stream(getStackTrace())
            .filter(frame -> !String.valueOf(frame.getModuleName()).matches("(java|jdk)\\..*"))
            .findFirst()
            .map(frame -> ", at " + frame)
            .orElse("");
    return String.format(
        Locale.ROOT, "was still running after %.1f s with no sign of life%s", silence, place);
  }

  /** Interrupts the thread, and waits for it no more. */
  public void abandon() {
    ABANDONED.removeIf(thread -> !thread.isAlive());
    ABANDONED.add(this);
    interrupt();
  }

  /** Whose code keeps a core busy on an abandoned thread, even after so long a wait for its end. */
  public static Optional<Callee> spinningAfter(Duration wait) {
    for (WatchedThread thread : ABANDONED) {
      if (thread.getState() == State.RUNNABLE) {
        Uninterruptibles.joinUninterruptibly(thread, wait);
      }
      if (thread.getState() == State.RUNNABLE) {
        return Optional.of(thread.callee());
      }
    }
    return Optional.empty();
  }
}
