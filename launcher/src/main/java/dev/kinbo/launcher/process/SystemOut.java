package dev.kinbo.launcher.process;

import java.io.PrintStream;
import java.util.function.IntSupplier;

/** Keeps what plugins and their libraries print out of the results on stdout. */
public final class SystemOut {
  private static final PrintStream REAL = System.out;

  private SystemOut() {}

  public static void divertToStderr() {
    System.setOut(System.err);
  }

  /** Runs a plugin's own command, whose results are what it prints. */
  public static int undiverted(IntSupplier command) {
    PrintStream diverted = System.out;
    System.setOut(REAL);
    try {
      return command.getAsInt();
    } finally {
      REAL.flush();
      System.setOut(diverted);
    }
  }
}
