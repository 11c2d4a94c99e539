package dev.kinbo.engine.input;

import dev.kinbo.api.io.Unit;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A number with what people write around it: 700 mm, $5.00, 23 1/2, 2' 6", 1 h 30 min or 2 pcs. */
record Measure(BigDecimal amount, @Nullable Unit unit) {
  private static final Pattern PREFIX = Pattern.compile("([-+]?)\\s*([^-+\\d.,\\s]*)\\s*(-?)");
  private static final Pattern TERM =
      Pattern.compile(
          "(?:(?:(?<whole>\\d+)(?: +|-| - ))?(?<over>\\d{1,4})/(?<under>[1-9]\\d{0,2})"
              + "|(?<decimal>[\\d.,]+(?:[ ']\\d{3}(?!\\d)[\\d.,]*)*))"
              + "\\s*(?<unit>m3$|[^-\\d\\s]*)(?:[-\\s]+(?=\\d))?");
  private static final Pattern VULGAR_FRACTION = Pattern.compile("[¼-¾⅐-⅞]");

  /** Words that only say that a number counts things. */
  private static final Set<String> COUNTS =
      Set.of("x", "×", "pc", "pcs", "pcs.", "piece", "pieces", "ea", "off", "stk", "個", "枚");

  /**
   * The measure in a text, or null if it holds none.
   *
   * @param decimals reads digits with their marks, and gives null if they are no number
   */
  static @Nullable Measure parse(String text, Function<String, @Nullable BigDecimal> decimals) {
    if (text.length() > Limits.NUMBER_CHARS) {
      return null;
    }
    String plain = plain(text);
    Matcher prefix = PREFIX.matcher(plain);
    if (!prefix.lookingAt() || prefix.end() == plain.length()) {
      return null;
    }
    Measure sum = sumOfTerms(plain.substring(prefix.end()), decimals);
    String signs = prefix.group(1) + prefix.group(3);
    if (sum == null || signs.length() > 1) {
      return null;
    }
    BigDecimal amount = signs.equals("-") ? sum.amount.negate() : sum.amount;
    if (isNoUnit(prefix.group(2))) {
      return new Measure(amount, sum.unit);
    }
    Unit currency = Unit.named(prefix.group(2)).orElse(null);
    return currency != null && currency.kind() == Unit.Kind.MONEY && sum.unit == null
        ? new Measure(amount, currency)
        : null;
  }

  /** The unit to convert the others to: the smallest, and metric if any is, since that is exact. */
  static Unit finest(Collection<Unit> units) {
    return Collections.min(
        units, Comparator.comparing((Unit unit) -> !isMetric(unit)).thenComparing(Unit::size));
  }

  private static boolean isMetric(Unit unit) {
    return unit.size().unscaledValue().toString().matches("10*");
  }

  /** Whether a word beside a number leaves it a bare number. */
  static boolean isNoUnit(String word) {
    return word.isEmpty() || COUNTS.contains(word.toLowerCase(Locale.ROOT));
  }

  /** The text with fractions, primes, signs and spaces as a typewriter has them. */
  static String plain(String text) {
    String spaced = VULGAR_FRACTION.matcher(text).replaceAll(" $0").replace('º', '°');
    return Headings.fold(spaced.replace('˚', '°'))
        .replace('⁄', '/')
        .replace('−', '-')
        .replace('′', '\'')
        .replace('’', '\'')
        .replace('”', '"')
        .replace("''", "\"")
        .strip();
  }

  private static @Nullable Measure sumOfTerms(
      String text, Function<String, @Nullable BigDecimal> decimals) {
    Matcher term = TERM.matcher(text);
    Measure sum = null;
    for (int at = 0; at < text.length(); at = term.end()) {
      Measure next = term.region(at, text.length()).lookingAt() ? of(term, decimals) : null;
      sum = sum == null || next == null ? next : sum.plus(next);
      if (sum == null) {
        return null;
      }
    }
    return sum;
  }

  private static @Nullable Measure of(
      Matcher term, Function<String, @Nullable BigDecimal> decimals) {
    Unit unit = Unit.named(term.group("unit")).orElse(null);
    if (unit == null && !isNoUnit(term.group("unit"))) {
      return null;
    }
    BigDecimal amount =
        term.group("decimal") == null ? fraction(term) : decimals.apply(term.group("decimal"));
    return amount == null ? null : new Measure(amount, unit);
  }

  private static @Nullable BigDecimal fraction(Matcher term) {
    BigDecimal part =
        Numbers.divide(new BigDecimal(term.group("over")), new BigDecimal(term.group("under")));
    if (term.group("whole") == null) {
      return part;
    }
    return part.compareTo(BigDecimal.ONE) < 0
        ? part.add(new BigDecimal(term.group("whole")))
        : null;
  }

  /** Only a smaller unit may follow, as in 2' 6". Anything else is a range or a list. */
  private @Nullable Measure plus(Measure next) {
    if (unit == null
        || next.unit == null
        || !unit.convertsTo(next.unit)
        || unit.size().compareTo(next.unit.size()) <= 0) {
      return null;
    }
    Unit both = finest(List.of(unit, next.unit));
    return new Measure(unit.convert(amount, both).add(next.unit.convert(next.amount, both)), both);
  }
}
