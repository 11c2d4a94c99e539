package dev.kinbo.tsp.places;

import dev.kinbo.api.io.Tokens;
import java.util.Locale;

/** A TSPLIB keyword, in upper case, with the rest of its line. The colon between is optional. */
public record KeywordLine(String keyword, String value) {
  /** A section's data may start on its keyword's line, and is left unread. */
  public static KeywordLine read(Tokens tokens) {
    String[] parts = tokens.next("a keyword").split(":", 2);
    String keyword = parts[0].toUpperCase(Locale.ROOT);
    if (keyword.endsWith("_SECTION")) {
      if (tokens.peek() == ':') {
        tokens.next("a colon");
      }
      return new KeywordLine(keyword, "");
    }
    String rest = (parts.length > 1 ? parts[1] : "") + tokens.restOfLine();
    return new KeywordLine(keyword, rest.replaceFirst("^[\\h:]+", "").strip());
  }

  /** Whether a section's data goes on. */
  public static boolean numberFollows(Tokens tokens) {
    int next = tokens.peek();
    return Character.isDigit(next) || next == '-' || next == '+' || next == '.';
  }

  /** The value's first word in upper case: some published files add a remark. */
  public String word() {
    return value.split("\\h", 2)[0].toUpperCase(Locale.ROOT);
  }
}
