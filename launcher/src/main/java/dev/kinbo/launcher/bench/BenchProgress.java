package dev.kinbo.launcher.bench;

import dev.kinbo.launcher.console.Console;
import java.time.Duration;
import java.util.Locale;
import java.util.function.LongSupplier;

/** Shows how many runs are done and how long the rest will take. Thread-safe. */
final class BenchProgress implements AutoCloseable {
  /**
   * The least time between lines where they cannot be redrawn: freshness against the length of a
   * log.
   */
  private static final long LINE_NANOS = Duration.ofSeconds(2).toNanos();

  private final Console console;
  private final LongSupplier nanos;
  private final int total;
  private final int resumed;
  private int done;

  /** When the first run began, which leaves warming up out of the estimate. */
  private long began;

  private long nextLine;

  BenchProgress(Console console, LongSupplier nanos, int resumed, int total) {
    this.console = console;
    this.nanos = nanos;
    this.total = total;
    this.resumed = resumed;
    done = resumed;
    nextLine = nanos.getAsLong();
  }

  synchronized void advance(BenchTrial trial, TrialOutcome outcome) {
    long now = nanos.getAsLong();
    if (done++ == resumed) {
      began = now - (long) (outcome.seconds() * 1e9);
    }
    if (outcome.failed()) {
      warn(trial + " failed: " + outcome.message());
    }
    long left = Math.round((now - began) * 1e-9 / (done - resumed) * (total - done));
    String line =
        String.format(
            Locale.ROOT,
            "%d/%d runs, about %d:%02d:%02d left",
            done,
            total,
            left / 3600,
            left / 60 % 60,
            left % 60);
    if (console.isTerminal()) {
      console.redraw(line);
    } else if (now - nextLine >= 0) {
      console.err().println(line);
      nextLine = now + LINE_NANOS;
    }
  }

  synchronized void warn(String message) {
    console.eraseLine();
    console.warn(message);
  }

  @Override
  public synchronized void close() {
    console.eraseLine();
  }
}
