package dev.kinbo.engine.run;

/** An extension took a thread and did not give it back. The message names it. */
public final class Misconduct extends RuntimeException {
  private static final long serialVersionUID = 1;

  Misconduct(String message) {
    super(message);
  }
}
