package dev.kinbo.launcher.process;

import dev.kinbo.launcher.console.Console;
import jakarta.inject.Inject;

/** Lets a command handle Ctrl-C and SIGTERM. */
public final class Signals {
  private final Console console;

  @Inject
  Signals(Console console) {
    this.console = console;
  }

  /** Until the result is closed, a signal runs {@code cancel} and waits for the output. */
  public Interruption intercept(Runnable cancel) {
    return new Interruption(cancel, console.err());
  }
}
