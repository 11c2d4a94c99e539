package dev.kinbo.launcher.console;

import java.io.PrintWriter;

/**
 * Where a command writes: results to {@code out}, and all else to {@code err}. Both spell out
 * control characters.
 */
public final class Console {
  /** At the start of a print to a terminal, it makes way for the line to be drawn again. */
  static final String ERASE_LINE = "\r\033[K";

  private final PrintWriter verbatimOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;

  public Console(PrintWriter out, PrintWriter err, boolean terminal) {
    verbatimOut = out;
    this.out = new PrintableWriter(out, false, false);
    this.err = new PrintableWriter(err, true, terminal);
    this.terminal = terminal;
  }

  public PrintWriter out() {
    return out;
  }

  /** Stdout with nothing spelled out, for a plugin's own command, which may use colors. */
  public PrintWriter verbatimOut() {
    return verbatimOut;
  }

  public PrintWriter err() {
    return err;
  }

  /** Whether {@link #err} is a terminal, on which a line can be redrawn. */
  public boolean isTerminal() {
    return terminal;
  }

  /** Draws the live line again, if there is a terminal. */
  public void redraw(String line) {
    if (terminal) {
      err.print(ERASE_LINE + line);
      err.flush();
    }
  }

  public void eraseLine() {
    redraw("");
  }

  public void warn(String message) {
    err.println("kinbo: warning: " + message);
  }
}
