package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Listener;
import dev.kinbo.engine.Result;
import dev.kinbo.launcher.console.Console;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * Shows progress: one live line on a terminal, elsewhere a line each time that the time doubles.
 */
final class ProgressDisplay<X> implements Listener<X>, AutoCloseable {
  private final PrintWriter err;
  private final boolean terminal;
  private final Consumer<String> warnings;
  private double nextLineAt = 1;
  private double firstSeconds = Double.NaN;
  private long firstEvaluations;

  ProgressDisplay(PrintWriter err, boolean terminal, Consumer<String> warnings) {
    this.err = err;
    this.terminal = terminal;
    this.warnings = warnings;
  }

  @Override
  public void onProgress(Result<X> soFar) {
    long evaluations =
        soFar.contributions().stream().mapToLong(Result.Contribution::evaluations).sum();
    if (Double.isNaN(firstSeconds)) {
      firstSeconds = soFar.seconds();
      firstEvaluations = evaluations;
    }
    double rate =
        (double) (evaluations - firstEvaluations) / Math.max(1e-3, soFar.seconds() - firstSeconds);
    String line =
        String.format(
            Locale.ROOT,
            "%6.1f s   best %s   %,.0f moves/s",
            soFar.seconds(),
            soFar.feasible() ? soFar.objective().toPlainString() : "not feasible yet",
            rate);
    if (terminal) {
      err.print(Console.ERASE_LINE + line);
      err.flush();
    } else if (soFar.seconds() >= nextLineAt) {
      err.println(line);
      nextLineAt = 2 * soFar.seconds();
    }
  }

  @Override
  public void onWarning(String message) {
    erase();
    warnings.accept(message);
  }

  @Override
  public void close() {
    erase();
  }

  private void erase() {
    if (terminal) {
      err.print(Console.ERASE_LINE);
      err.flush();
    }
  }
}
