package dev.kinbo.launcher.flags;

import dev.kinbo.api.InputException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Reads stored flags. An error begins with their place, such as "plan.txt, line 3". */
public final class FlagReader {
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern TOKEN =
      Pattern.compile("#.*|((?:[^\\h'\"]+|'[^']*'|\"[^\"]*\")++)|(['\"])");

  private FlagReader() {}

  /** Splits a line into words. Quotes keep words together, and # starts a comment. */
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

  /** Fills in an object with picocli's annotations, and returns it. */
  public static <F> F parse(F flags, List<String> words, String place) {
    try {
      new CommandLine(flags).setExpandAtFiles(false).parseArgs(words.toArray(String[]::new));
    } catch (ParameterException misuse) {
      throw new InputException(place + ": " + misuse.getMessage(), misuse);
    }
    return flags;
  }
}
