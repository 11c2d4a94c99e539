package dev.kinbo.tsp.format;

import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the unit that a matrix states in its corner, as in "minutes" or "Distance (km)". */
final class MatrixUnit {
  private static final Pattern CORNER =
      Pattern.compile(
          "(?:.*[ (\\[])?(km|(?:kilo)?met(?:er|re)s|mi|miles|mins?|minutes|secs?|seconds|hours"
              + "|(?<=[(\\[])[msh])[)\\]]?",
          Pattern.CASE_INSENSITIVE);

  private MatrixUnit() {}

  /** The unit as it is written, or "". */
  static String of(Source source, List<String> cityNames) {
    Row top = source.rows().iterator().next();
    Matcher corner = CORNER.matcher(top.text(0));
    return corner.matches() && !cityNames.contains(top.text(0)) ? corner.group(1) : "";
  }
}
