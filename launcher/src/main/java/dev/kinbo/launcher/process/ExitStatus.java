package dev.kinbo.launcher.process;

/** The exit statuses. */
public final class ExitStatus {
  public static final int OK = 0;
  public static final int FAULT = 1;
  public static final int BAD_INPUT = 2;
  public static final int NOT_FEASIBLE = 3;
  public static final int INTERRUPTED = 130;

  private ExitStatus() {}
}
