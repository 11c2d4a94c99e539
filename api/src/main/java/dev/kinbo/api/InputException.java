package dev.kinbo.api;

/**
 * A fault in the user's file or options. The message is shown as it is, with no stack trace, so it
 * names the place and the remedy.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }
}
