package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Names;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.util.List;

/** The wording that all messages about a file share. */
final class Faults {
  private static final int LISTED = 20;

  private Faults() {}

  static InputException at(String file, long line, String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }

  static InputException unreadable(String file, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException("Cannot read " + file + ": " + reason + ".", cause);
  }

  /** Quotes the first few texts that are not empty. */
  static String list(List<String> texts) {
    return Names.some(
        texts.stream().filter(text -> !text.isEmpty()).map(Names::quote).toList(), LISTED);
  }

  static String wholeNumber(long min, long max) {
    return min == max ? Long.toString(min) : "a whole number from " + min + " to " + max;
  }
}
