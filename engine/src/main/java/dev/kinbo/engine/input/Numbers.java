package dev.kinbo.engine.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them: 1234.5, 1,234.5, 1.234,5, 1 234,5, 1'234.5 or 1.2345e3. */
final class Numbers {
  private static final Pattern WITH_POINT = grammar("\\.", ",");
  private static final Pattern WITH_COMMA = grammar(",", "\\.");
  private static final Pattern GROUPING = Pattern.compile("[ '’]");

  private Numbers() {}

  private static Pattern grammar(String mark, String separator) {
    String whole = "(?:\\d+|[1-9]\\d{0,2}([" + separator + " '’])\\d{3}(?:\\1\\d{3})*)";
    return Pattern.compile(
        "[-+]?(?:" + whole + "(?:" + mark + "\\d*)?|" + mark + "\\d+)(?:[eE][-+]?\\d{1,4})?");
  }

  /** The number under one decimal mark, or null if it is none or is of no sane size. */
  static @Nullable BigDecimal parse(String text, DecimalMark mark) {
    if (text.length() > Limits.NUMBER_CHARS) {
      return null;
    }
    boolean comma = mark == DecimalMark.COMMA;
    char separator = comma ? '.' : ',';
    if (isPlain(text, comma ? ',' : '.')) {
      return new BigDecimal(text.replace(',', '.'));
    }
    String ascii = Headings.fold(text).replace('−', '-');
    if (!(comma ? WITH_COMMA : WITH_POINT).matcher(ascii).matches()) {
      return null;
    }
    String digits = GROUPING.matcher(ascii.replace(separator, ' ')).replaceAll("");
    BigDecimal number = new BigDecimal(digits.replace(',', '.'));
    return isSane(number) ? number : null;
  }

  private static boolean isSane(BigDecimal number) {
    return number.precision() <= Limits.NUMBER_CHARS
        && Math.abs((long) number.scale()) <= Limits.EXPONENT;
  }

  /** The number under whichever mark it has. Meant for text that is not {@link #isAmbiguous}. */
  static @Nullable BigDecimal parse(String text) {
    boolean commaLast = text.lastIndexOf(',') > text.lastIndexOf('.');
    BigDecimal likely = parse(text, commaLast ? DecimalMark.COMMA : DecimalMark.POINT);
    return likely != null ? likely : parse(text, commaLast ? DecimalMark.POINT : DecimalMark.COMMA);
  }

  /** Whether the text is a number, with or without a unit. */
  static boolean isMeasure(String text) {
    return parse(text) != null
        || Measure.parse(text, Numbers::parse) != null
        || (text.contains("°") && Angle.parse(text) != null);
  }

  /** Whether the text is a number under either mark, but not the same one, as 1,234 is. */
  static boolean isAmbiguous(String text) {
    int at = text.length() - 4;
    if (at < 1 || at > 4 || (text.charAt(at) != '.' && text.charAt(at) != ',')) {
      return false;
    }
    int first = text.charAt(0) == '-' || text.charAt(0) == '+' || text.charAt(0) == '−' ? 1 : 0;
    return at > first
        && at - first <= 3
        && text.charAt(first) != '0'
        && isPlain(text.substring(first), text.charAt(at));
  }

  /** The only mark under which the text is a number, or AUTO if there is not just one. */
  static DecimalMark markShownBy(String text) {
    if ((text.indexOf('.') < 0 && text.indexOf(',') < 0) || isAmbiguous(text)) {
      return DecimalMark.AUTO;
    }
    boolean point = parse(text, DecimalMark.POINT) != null;
    boolean comma = parse(text, DecimalMark.COMMA) != null;
    return point == comma ? DecimalMark.AUTO : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  static boolean isWholeWithin(BigDecimal number, long min, long max) {
    return number.compareTo(BigDecimal.valueOf(min)) >= 0
        && number.compareTo(BigDecimal.valueOf(max)) <= 0
        && (number.scale() <= 0 || number.stripTrailingZeros().scale() <= 0);
  }

  /** The common case, which needs no regular expression: a sign, digits and at most one mark. */
  static boolean isPlain(String text, char mark) {
    int digits = 0;
    int marks = 0;
    for (int i = text.startsWith("-") ? 1 : 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits++;
      } else if (c != mark || ++marks > 1) {
        return false;
      }
    }
    return digits > 0;
  }

  /** A fraction, rounded if nine decimals cannot hold it. Many more would overflow exact costs. */
  static BigDecimal divide(BigDecimal over, BigDecimal under) {
    BigDecimal quotient = over.divide(under, Math.max(9, over.scale()), RoundingMode.HALF_EVEN);
    return new BigDecimal(quotient.stripTrailingZeros().toPlainString());
  }
}
