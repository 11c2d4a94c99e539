package dev.kinbo.engine.run;

import dev.kinbo.engine.thread.Watchdog;
import dev.kinbo.engine.thread.WatchedThread;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** How long a solve's threads may be silent, with no iteration and no work counted. */
final class HangWatch {
  /** The silence that is a hang in a thread which was told to stop. Longer ends a solve later. */
  private static final double HANG_SECONDS = 1;

  /** A large instance has long steps, so silences may also last this many preparations. */
  private static final double PREPARATIONS = 10;

  private final SolveContext<?> solve;
  private final List<? extends Worker<?>> workers;
  private final List<WatchedThread> threads;
  private final double readingSeconds;

  /** The time to the first solution. */
  private double preparationSeconds;

  HangWatch(SolveContext<?> solve, List<? extends Worker<?>> workers, List<WatchedThread> threads) {
    this.solve = solve;
    this.workers = workers;
    this.threads = threads;
    readingSeconds = solve.clock.seconds();
  }

  /** The silence after which a search that has not been told to stop is suspect. */
  static double suspectSeconds() {
    return 2.0 * (double) Watchdog.patience().toSeconds();
  }

  /** Once the solve is over, working on is no sign of life. */
  void look() {
    double now = solve.clock.seconds();
    if (solve.incumbent.best() == null) {
      preparationSeconds = now - readingSeconds;
    }
    for (Worker<?> worker : workers) {
      threads.get(worker.index).look(now, solve.budget.expired() ? 0 : worker.signsOfLife());
    }
  }

  /** For how long no thread has given a sign of life. */
  double silence() {
    return threads.stream().mapToDouble(WatchedThread::silence).min().orElse(0);
  }

  /** The {@link #silence} that the user should hear of, on an instance of this size. */
  double suspectSilence() {
    double size = solve.incumbent.best() == null ? 0 : preparationSeconds;
    return suspectSeconds() + PREPARATIONS * Math.max(size, readingSeconds / 4);
  }

  /** Of the threads that still run, the likeliest culprit. The others may be waiting for it. */
  Optional<WatchedThread> straggler() {
    return threads.stream()
        .filter(Thread::isAlive)
        .min(
            Comparator.comparing((WatchedThread thread) -> !thread.isExiting())
                .thenComparing(this::isInProblemsJar)
                .thenComparingDouble(this::secondsUntilHung));
  }

  /** How much longer a thread that was told to stop must stay silent to count as hung. */
  double secondsUntilHung(WatchedThread thread) {
    double allowed =
        HANG_SECONDS + (isInProblemsJar(thread) ? PREPARATIONS * preparationSeconds : 0);
    return Math.max(allowed, 2 * thread.longestSilence()) - thread.silence();
  }

  private boolean isInProblemsJar(WatchedThread thread) {
    return thread.callee().origin().equals(solve.task.callee().origin());
  }
}
