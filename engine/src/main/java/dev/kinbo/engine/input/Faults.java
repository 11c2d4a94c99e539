package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;

/** The wording that all messages about a file share. */
final class Faults {
  private static final int EXCERPT_CHARS = 40;

  private Faults() {}

  static InputException at(String file, long line, String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }

  static InputException unreadable(String file, IOException cause) {
    String reason =
        cause instanceof AccessDeniedException ? "permission denied" : cause.getMessage();
    return new InputException("Cannot read " + file + ": " + reason + ".", cause);
  }

  /** Quotes a file's text, short and with nothing that a terminal would obey. */
  static String quote(String text) {
    String excerpt =
        text.length() > EXCERPT_CHARS ? text.substring(0, EXCERPT_CHARS) + "..." : text;
    return "'" + excerpt.replaceAll("\\p{Cc}", " ") + "'";
  }

  static String wholeNumber(long min, long max) {
    return min == max ? Long.toString(min) : "a whole number from " + min + " to " + max;
  }
}
