package dev.kinbo.tsp.places;

import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Unit;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the unit that a matrix states in its corner, as in "minutes" or "Distance (km)". */
final class MatrixUnit {
  /** The last word. A single letter counts only in brackets. */
  private static final Pattern CORNER =
      Pattern.compile("(?:.*[ (\\[])?(\\p{L}{2,}+|(?<=[(\\[])\\p{L})[)\\]]?");

  /** Other units are likelier to be words, as in "From yard" or "Day". */
  private static final Set<String> OF_TRAVEL = Set.of("km", "m", "mi", "h", "min", "s");

  private MatrixUnit() {}

  /** The unit as it is written, or "". */
  static String of(Source source, List<String> cityNames) {
    Row top = source.rows().iterator().next();
    Matcher corner = CORNER.matcher(top.text(0));
    return corner.matches() && measuresTravel(corner.group(1)) && !cityNames.contains(top.text(0))
        ? corner.group(1)
        : "";
  }

  private static boolean measuresTravel(String word) {
    return Unit.named(word).filter(unit -> OF_TRAVEL.contains(unit.symbol())).isPresent();
  }
}
