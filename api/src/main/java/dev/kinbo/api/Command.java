package dev.kinbo.api;

import dev.kinbo.api.job.Runner;
import java.io.PrintWriter;
import java.util.List;

/** A subcommand, run as {@code kinbo ID ARGUMENT...}. It cannot replace a built-in one. */
public abstract class Command extends Extension {
  protected Command(String id, String description) {
    super("command", id, description);
  }

  /**
   * Does the command's work, {@code --help} included, and returns the exit status.
   *
   * @param arguments what followed the id, less any {@code --plugins DIR}
   * @param out for results
   * @param err for progress and warnings
   * @param local runs jobs in this process, for a command that serves a backend
   * @throws InputException if the arguments are at fault, which ends in exit status 2
   */
  public abstract int run(List<String> arguments, PrintWriter out, PrintWriter err, Runner local);
}
