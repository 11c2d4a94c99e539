package dev.kinbo.engine.input;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Degrees as maps write them: 60.39° N, W 5.32 or 60°23'24"S.
 *
 * @param degrees negative in the south and the west
 * @param hemisphere N, S, E, W or ""
 * @param hasDegreeSign without one, 5 W might as well be watts
 */
record Angle(BigDecimal degrees, String hemisphere, boolean hasDegreeSign) {
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?<before>[NSEW]?) *(?<sign>[-+]?)(?<degrees>[\\d.,]+) *"
              + "(?:(?<mark>°|deg) *(?:(?<minutes>[\\d.,]+) *' *(?:(?<seconds>[\\d.,]+) *\")?)?)?"
              + " *(?<after>[NSEW]?)");
  private static final BigDecimal SIXTY = BigDecimal.valueOf(60);

  /** The angle in a text, or null if it holds none. */
  static @Nullable Angle parse(String text) {
    Matcher form = FORM.matcher(text.length() > Limits.NUMBER_CHARS ? "" : Measure.plain(text));
    if (!form.matches()) {
      return null;
    }
    String hemisphere = (form.group("before") + form.group("after")).toUpperCase(Locale.ROOT);
    boolean marked = form.group("mark") != null;
    boolean minus = form.group("sign").equals("-");
    BigDecimal degrees = degrees(form);
    if (degrees == null || (hemisphere.isEmpty() ? !marked : minus || hemisphere.length() > 1)) {
      return null;
    }
    boolean negative = minus || hemisphere.equals("S") || hemisphere.equals("W");
    return new Angle(negative ? degrees.negate() : degrees, hemisphere, marked);
  }

  boolean isLatitude() {
    return hemisphere.equals("N") || hemisphere.equals("S");
  }

  boolean isLongitude() {
    return hemisphere.equals("E") || hemisphere.equals("W");
  }

  /** No angle reaches a thousand, so any mark in it is a decimal mark. */
  private static @Nullable BigDecimal degrees(Matcher form) {
    BigDecimal whole = Numbers.parse(form.group("degrees"));
    if (whole == null || form.group("minutes") == null) {
      return whole;
    }
    BigDecimal minutes = Numbers.parse(form.group("minutes"));
    BigDecimal seconds =
        form.group("seconds") == null ? BigDecimal.ZERO : Numbers.parse(form.group("seconds"));
    if (minutes == null || seconds == null || minutes.max(seconds).compareTo(SIXTY) > 0) {
      return null;
    }
    return whole.add(Numbers.divide(minutes.multiply(SIXTY).add(seconds), SIXTY.multiply(SIXTY)));
  }
}
