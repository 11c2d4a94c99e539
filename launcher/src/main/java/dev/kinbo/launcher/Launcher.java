package dev.kinbo.launcher;

import dev.kinbo.launcher.console.Console;
import dev.kinbo.launcher.process.ExitStatus;
import jakarta.inject.Inject;

/** Runs one command line to its exit status. */
final class Launcher {
  private final Parsers parsers;
  private final Console console;
  private final ErrorReporter errors;

  @Inject
  Launcher(Parsers parsers, Console console, ErrorReporter errors) {
    this.parsers = parsers;
    this.console = console;
    this.errors = errors;
  }

  int run(String... arguments) {
    try {
      int status = parsers.forArguments(arguments).execute(arguments);
      if (console.out().checkError() && status == ExitStatus.OK) {
        console
            .err()
            .println("kinbo: Cannot write to stdout: the disk is full, or the pipe was closed.");
        return ExitStatus.BAD_INPUT;
      }
      return status;
    } catch (OutOfMemoryError exhausted) {
      return errors.adviseOnMemory();
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }
}
