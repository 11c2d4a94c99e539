package dev.kinbo.engine.run;

import com.google.common.base.Ticker;
import java.time.Duration;

/** Seconds since a solve began, counting the time spent before it as its own. */
public final class Clock {
  private final Ticker ticker;
  private final long origin;

  public Clock(Ticker ticker, Duration spent) {
    this.ticker = ticker;
    origin = ticker.read() - spent.toNanos();
  }

  public double seconds() {
    return (ticker.read() - origin) * 1e-9;
  }
}
