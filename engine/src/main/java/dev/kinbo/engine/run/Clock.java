package dev.kinbo.engine.run;

import java.time.Duration;

/** Seconds since a solve began, counting the time spent before it as its own. */
final class Clock {
  private final long origin;

  Clock(Duration spent) {
    origin = System.nanoTime() - spent.toNanos();
  }

  double seconds() {
    return (System.nanoTime() - origin) * 1e-9;
  }
}
