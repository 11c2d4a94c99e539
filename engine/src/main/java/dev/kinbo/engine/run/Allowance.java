package dev.kinbo.engine.run;

import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.engine.Options;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;

/** The limits of one solve, shared by its threads. */
final class Allowance implements Budget {
  private static final double UNTIMED_PLAN_SECONDS = 10;
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE - 1);

  private final Clock clock;
  private final int threads;
  private final double seconds;
  private final long iterations;
  private final long target;

  /** The iteration limit, lowered to the earliest iteration at which a thread reached the goal. */
  private final AtomicLong lastIteration;

  private volatile boolean expired;

  Allowance(Options options, Objective objective, Clock clock) {
    this.clock = clock;
    threads = options.threads();
    seconds =
        options.time().map(Duration::toMillis).map(ms -> ms / 1e3).orElse(Double.POSITIVE_INFINITY);
    iterations = options.iterations().orElse(Long.MAX_VALUE);
    lastIteration = new AtomicLong(iterations);
    target = options.target().map(value -> toSigned(value, objective)).orElse(Long.MIN_VALUE);
  }

  private static long toSigned(BigDecimal value, Objective objective) {
    BigDecimal scaled = value.movePointRight(objective.scale());
    BigDecimal signed = objective.maximized() ? scaled.negate() : scaled;
    return signed.min(LARGEST).max(LARGEST.negate()).setScale(0, RoundingMode.FLOOR).longValue();
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public double plannedSeconds() {
    return Double.isFinite(seconds) ? seconds : UNTIMED_PLAN_SECONDS;
  }

  /** The time limit, or infinity if there is none. */
  double seconds() {
    return seconds;
  }

  @Override
  public boolean expired() {
    return expired;
  }

  void expire() {
    expired = true;
  }

  /** Whether work is counted, not timed, so that nothing may depend on which thread is ahead. */
  boolean repeatable() {
    return iterations != Long.MAX_VALUE;
  }

  /** The minimized objective that is good enough. */
  long target() {
    return target;
  }

  long lastIteration() {
    return lastIteration.get();
  }

  void endAtIteration(long iteration) {
    lastIteration.accumulateAndGet(iteration, Math::min);
  }

  /** The share used by a thread that began at a given time and has done so many iterations. */
  double progress(double beganAt, long done) {
    return repeatable()
        ? (double) done / Math.max(1, iterations)
        : Math.min(1, (clock.seconds() - beganAt) / Math.max(1e-9, seconds - beganAt));
  }
}
