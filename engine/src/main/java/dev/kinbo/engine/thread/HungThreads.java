package dev.kinbo.engine.thread;

import static com.google.common.util.concurrent.Uninterruptibles.joinUninterruptibly;
import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Takes the processor from threads that a plugin never gave back, so that later work does not
 * starve. Each is interrupted; then stopped, which Java allows up to version 19; and failing that,
 * on Linux, left to run only on a core that is idle.
 */
public final class HungThreads {
  /**
   * The wait after each step. Longer lets more threads end by themselves, and delays the caller.
   */
  private static final Duration WAIT = Duration.ofMillis(300);

  /** Linux gives an idle thread 3 shares of a core, and an ordinary one 1,024. */
  private static final double IDLE_WEIGHT = 3.0 / 1024;

  /** Each thread that could not be ended, with what it takes from others while it spins. */
  private static final Map<PluginThread, Double> SURVIVORS = new ConcurrentHashMap<>();

  private HungThreads() {}

  /** Ends the threads that the calling thread started, as for a solve, and has left behind. */
  public static void endChildren() {
    end(PluginThread.descendants().stream().filter(each -> !SURVIVORS.containsKey(each)).toList());
  }

  /** About how many cores are lost to hung threads that could not be ended. */
  public static double coresLost() {
    SURVIVORS.keySet().removeIf(thread -> !thread.isAlive());
    return SURVIVORS.entrySet().stream()
        .filter(survivor -> survivor.getKey().getState() == Thread.State.RUNNABLE)
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  /** Ends these threads. It takes up to twice {@link #WAIT}. */
  public static void end(List<PluginThread> threads) {
    threads.forEach(Thread::interrupt);
    List<PluginThread> deaf = outlasting(threads);
    deaf.forEach(HungThreads::stop);
    outlasting(deaf).forEach(thread -> SURVIVORS.put(thread, makeIdle(thread) ? IDLE_WEIGHT : 1));
  }

  private static List<PluginThread> outlasting(List<PluginThread> threads) {
    long end = System.nanoTime() + WAIT.toNanos();
    threads.forEach(thread -> joinUninterruptibly(thread, end - System.nanoTime(), NANOSECONDS));
    return threads.stream().filter(Thread::isAlive).toList();
  }

  @SuppressWarnings({"deprecation", "removal"}) // What it may leave half done is never used again.
  private static void stop(Thread thread) {
    try {
      thread.stop();
    } catch (UnsupportedOperationException | NoSuchMethodError newerJava) {
      // It is made idle instead.
    }
  }

  private static boolean makeIdle(PluginThread thread) {
    if (thread.linuxId().isEmpty()) {
      return false;
    }
    try {
      Process chrt =
          new ProcessBuilder("chrt", "--idle", "--pid", "0", thread.linuxId().get())
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start();
      return chrt.onExit().join().exitValue() == 0;
    } catch (IOException notInstalled) {
      return false;
    }
  }
}
