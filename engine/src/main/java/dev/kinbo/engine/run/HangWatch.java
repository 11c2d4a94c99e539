package dev.kinbo.engine.run;

import dev.kinbo.api.Extension;
import dev.kinbo.engine.catalog.Blame;
import dev.kinbo.engine.thread.Watchdog;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells a thread that hangs from one that is slow, by how long it has been silent: with no
 * iteration and no work counted. Used from the caller's thread.
 */
final class HangWatch {
  /** The silence that is a hang in a thread which was told to stop. Longer ends a solve later. */
  private static final double HANG_SECONDS = 1;

  /** A large instance has long steps, so silences may also last this many preparations. */
  private static final double PREPARATIONS = 10;

  /** No more than this counts between two looks, so that a suspended process is not a hang. */
  private static final double LONGEST_LOOK_SECONDS = 0.1;

  private static final class Pulse {
    long beats;
    double silence;
    double longestSilence;
    boolean searching;
  }

  private final SolveContext<?> solve;
  private final List<? extends Worker<?>> workers;
  private final List<Pulse> pulses = new ArrayList<>();
  private final double readingSeconds;
  private double lookedAt;

  /** The time to the first solution. */
  private double preparationSeconds;

  HangWatch(SolveContext<?> solve, List<? extends Worker<?>> workers) {
    this.solve = solve;
    this.workers = workers;
    readingSeconds = solve.clock.seconds();
    lookedAt = readingSeconds;
  }

  /** The silence after which a search that has not been told to stop is suspect. */
  static double suspectSeconds() {
    return 2.0 * (double) Watchdog.patience().toSeconds();
  }

  /** Once the solve is over, working on is no sign of life. */
  void look() {
    double now = solve.clock.seconds();
    double passed = Math.min(LONGEST_LOOK_SECONDS, now - lookedAt);
    lookedAt = now;
    if (solve.incumbent.best() == null) {
      preparationSeconds += passed;
    }
    for (Worker<?> worker : workers) {
      if (worker.index == pulses.size()) {
        pulses.add(new Pulse());
      }
      Pulse pulse = pulses.get(worker.index);
      long beats = worker.signsOfLife();
      if (beats == pulse.beats || solve.budget.expired()) {
        pulse.silence += passed;
      } else {
        pulse.longestSilence = pulse.searching ? Math.max(pulse.longestSilence, pulse.silence) : 0;
        pulse.searching = worker.hasBegun();
        pulse.silence = 0;
        pulse.beats = beats;
      }
    }
  }

  /** For how long no thread has given a sign of life. */
  double silence() {
    return pulses.stream().mapToDouble(pulse -> pulse.silence).min().orElse(0);
  }

  /** The {@link #silence} that the user should hear of, on an instance of this size. */
  double suspectSilence() {
    double size = solve.incumbent.best() == null ? 0 : preparationSeconds;
    return suspectSeconds() + PREPARATIONS * Math.max(size, readingSeconds / 4);
  }

  /** How much longer a stopped thread with this stack must stay silent to count as hung. */
  double secondsUntilHung(int worker, StackTraceElement[] stack) {
    Pulse pulse = pulses.get(worker);
    boolean hostsOnly = Blame.suspects(solve.extensions, stack).stream().allMatch(this::isHost);
    double allowed = HANG_SECONDS + (hostsOnly ? PREPARATIONS * preparationSeconds : 0);
    return Math.max(allowed, 2 * pulse.longestSilence) - pulse.silence;
  }

  private boolean isHost(Extension extension) {
    return FittingOperators.jarsOf(solve.task.problem().getClass(), HangWatch.class)
        .contains(FittingOperators.jarOf(extension.getClass()));
  }
}
