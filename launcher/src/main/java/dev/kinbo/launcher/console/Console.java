package dev.kinbo.launcher.console;

import java.io.PrintWriter;

/** Where a command writes: results to {@code out}, and all else to {@code err}. */
public final class Console {
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;

  public Console(PrintWriter out, PrintWriter err, boolean terminal) {
    this.out = out;
    this.err = err;
    this.terminal = terminal;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  /** Whether {@link #err} is a terminal, on which a line can be redrawn. */
  public boolean isTerminal() {
    return terminal;
  }

  public void warn(String message) {
    err.println("kinbo: warning: " + message);
  }
}
