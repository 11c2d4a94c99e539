package dev.kinbo.launcher.flags;

import dev.kinbo.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a line of flags into words. Quotes keep words together, and # starts a comment. */
public final class FlagSplitter {
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern TOKEN =
      Pattern.compile("#.*|((?:[^\\h'\"]+|'[^']*'|\"[^\"]*\")++)|(['\"])");

  private FlagSplitter() {}

  /** Splits one line. An error begins with {@code place}, such as "plan.txt, line 3". */
  public static List<String> split(String line, String place) {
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
