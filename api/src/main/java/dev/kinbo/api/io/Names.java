package dev.kinbo.api.io;

import static java.util.stream.Collectors.joining;

import java.util.Collection;

/** Lists names in a message, which must stay short however many there are. */
public final class Names {
  private static final int USUAL = 5;
  private static final int EXCERPT_CHARS = 40;

  private Names() {}

  /** A file's text in quotes, cut short and with no control characters. */
  public static String quote(String text) {
    String excerpt =
        text.length() > EXCERPT_CHARS ? text.substring(0, EXCERPT_CHARS) + "..." : text;
    return "'" + excerpt.replaceAll("\\p{Cc}", " ") + "'";
  }

  /** Gives "A, B, C, D, E and 3 more", or all of them if they are no more than five. */
  public static String some(Collection<?> names) {
    return some(names, USUAL);
  }

  /** The first {@code most}, and how many more there are. */
  public static String some(Collection<?> names, int most) {
    String first = names.stream().limit(most).map(String::valueOf).collect(joining(", "));
    return names.size() > most ? first + " and " + (names.size() - most) + " more" : first;
  }
}
