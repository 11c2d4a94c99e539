package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.launcher.console.Console;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Shows progress: one live line on a terminal, elsewhere a line each time that the time doubles.
 */
final class ProgressDisplay<X> implements Listener<X>, AutoCloseable {
  private final Console console;
  private double nextLineAt = 1;
  private double firstSeconds = Double.NaN;
  private long firstEvaluations;

  ProgressDisplay(Console console) {
    this.console = console;
  }

  @Override
  public void onProgress(Result<X> soFar) {
    long evaluations = soFar.evaluations();
    if (Double.isNaN(firstSeconds)) {
      firstSeconds = soFar.seconds();
      firstEvaluations = evaluations;
    }
    if (!console.isTerminal() && soFar.seconds() < nextLineAt) {
      return;
    }
    List<String> parts = new ArrayList<>();
    parts.add(String.format(Locale.ROOT, "%6.1f s", soFar.seconds()));
    parts.add(
        "best " + (soFar.feasible() ? soFar.objective().toPlainString() : "not feasible yet"));
    Gap.of(soFar).ifPresent(parts::add);
    timeLeft(soFar).ifPresent(parts::add);
    pace(soFar, evaluations).ifPresent(parts::add);
    String line = String.join("   ", parts);
    if (console.isTerminal()) {
      console.redraw(line);
    } else {
      console.err().println(line);
      nextLineAt = 2 * soFar.seconds();
    }
  }

  /**
   * Up to the time limit, or by the pace so far up to the limit on iterations if that is sooner.
   */
  private static Optional<String> timeLeft(Result<?> soFar) {
    Options options = soFar.options();
    double byClock =
        options.time().map(limit -> limit.toMillis() / 1e3).orElse(Double.POSITIVE_INFINITY);
    double byWork = Double.POSITIVE_INFINITY;
    if (options.iterations().isPresent() && soFar.iterations() > 0) {
      double all = (double) options.iterations().getAsLong() * options.threads();
      byWork = soFar.seconds() * all / (double) soFar.iterations();
    }
    double left = Math.max(0, Math.min(byClock, byWork) - soFar.seconds());
    return Double.isFinite(left)
        ? Optional.of((byWork < byClock ? "about " : "") + span(left) + " left")
        : Optional.empty();
  }

  private static String span(double seconds) {
    Duration span = Duration.ofSeconds((long) Math.ceil(seconds));
    if (span.toHours() > 0) {
      return span.toHours() + " h " + span.toMinutesPart() + " min";
    }
    return (span.toMinutes() > 0 ? span.toMinutes() + " min " : "") + span.toSecondsPart() + " s";
  }

  /** Some strategies evaluate no moves, and then their iterations show that they are at work. */
  private Optional<String> pace(Result<?> soFar, long evaluations) {
    double rate =
        (double) (evaluations - firstEvaluations) / Math.max(1e-3, soFar.seconds() - firstSeconds);
    if (rate >= 1) {
      return Optional.of(String.format(Locale.ROOT, "%,.0f moves/s", rate));
    }
    return soFar.iterations() > 0
        ? Optional.of(String.format(Locale.ROOT, "iteration %,d", soFar.iterations()))
        : Optional.empty();
  }

  @Override
  public void onWarning(String message) {
    console.eraseLine();
    console.warn(message);
  }

  @Override
  public void close() {
    console.eraseLine();
  }
}
