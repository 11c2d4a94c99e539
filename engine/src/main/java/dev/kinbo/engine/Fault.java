package dev.kinbo.engine;

import org.jspecify.annotations.Nullable;

/** A bug in Kinbo or in a plugin, as opposed to bad input. The message names the culprit. */
public final class Fault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public Fault(String message) {
    super(message);
  }

  public Fault(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
