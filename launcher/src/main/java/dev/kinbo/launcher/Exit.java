package dev.kinbo.launcher;

/** The exit statuses. */
final class Exit {
  static final int OK = 0;
  static final int FAULT = 1;
  static final int BAD_INPUT = 2;
  static final int NOT_FEASIBLE = 3;
  static final int INTERRUPTED = 130;

  private Exit() {}
}
