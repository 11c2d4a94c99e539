package dev.kinbo.launcher;

import dev.kinbo.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of flags into words. Quotes keep words together, and # starts a comment. */
final class Words {
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern TOKEN =
      Pattern.compile("#.*|((?:[^\\h'\"]+|'[^']*'|\"[^\"]*\")++)|(['\"])");

  private Words() {}

  /** The place is what an error calls the line. */
  static List<String> in(String line, String place) {
    List<String> words = new ArrayList<>();
    for (Matcher token = TOKEN.matcher(line); token.find(); ) {
      if (token.group(2) != null) {
        throw new InputException(place + ": the quote " + token.group(2) + " is not closed.");
      }
      if (token.group(1) != null) {
        words.add(QUOTED.matcher(token.group(1)).replaceAll("$1$2"));
      }
    }
    return words;
  }
}
