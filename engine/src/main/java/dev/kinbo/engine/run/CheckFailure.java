package dev.kinbo.engine.run;

/** A state or a move disagrees with a value found from scratch. The message says how. */
public final class CheckFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  CheckFailure(String message) {
    super(message);
  }
}
