package dev.kinbo.engine.input;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit of measure, or a currency.
 *
 * @param kind what it measures, as messages say it
 * @param size in the kind's base unit
 */
record Unit(String symbol, String kind, BigDecimal size) {
  private static final String MONEY = "money";

  /** The decimals kept of a quotient that never ends. Many more would overflow exact costs. */
  private static final int DECIMALS = 9;

  /** The currencies that share a sign. */
  private static final Map<String, List<String>> SIGNS =
      Map.of(
          "$", List.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN"),
          "¥", List.of("JPY", "CNY"),
          "kr", List.of("SEK", "NOK", "DKK"));

  private static final Map<String, Unit> BY_NAME = new HashMap<>();

  static {
    define("length", "0.000001", "µm μm um micron microns");
    define("length", "0.001", "mm millimeter millimeters millimetre millimetres");
    define("length", "0.01", "cm centimeter centimeters centimetre centimetres");
    define("length", "0.1", "dm");
    define("length", "1", "m meter meters metre metres");
    define("length", "1000", "km kilometer kilometers kilometre kilometres");
    define("length", "0.0254", "in inch inches \"");
    define("length", "0.3048", "ft foot feet '");
    define("length", "0.9144", "yd yard yards");
    define("length", "1609.344", "mi mile miles");
    define("length", "1852", "nmi");
    define("time", "0.001", "ms");
    define("time", "1", "s sec secs second seconds");
    define("time", "60", "min mins minute minutes");
    define("time", "3600", "h hr hrs hour hours");
    define("time", "86400", "d day days");
    define("weight", "0.001", "g gram grams");
    define("weight", "1", "kg kgs kilogram kilograms");
    define("weight", "1000", "t tonne tonnes");
    define("weight", "0.45359237", "lb lbs");
    define("weight", "0.028349523125", "oz");
    define("volume", "0.001", "ml");
    define("volume", "1", "l liter liters litre litres");
    define("volume", "1000", "m3 cbm");
    for (String currency : "EUR € euro euros,GBP £,JPY 円,CNY 元,INR ₹,KRW ₩,BRL R$".split(",", -1)) {
      define(MONEY, "1", currency);
    }
    for (String currency : "$ ¥ kr USD CAD AUD NZD SGD HKD MXN SEK NOK DKK CHF".split(" ", -1)) {
      define(MONEY, "1", currency);
    }
    define(MONEY, "1", "PLN zł");
    define(MONEY, "1", "CZK Kč");
  }

  /** The first name is the symbol. */
  private static void define(String kind, String size, String names) {
    String[] spellings = names.split(" ", -1);
    Unit unit = new Unit(spellings[0], kind, new BigDecimal(size));
    for (String spelling : spellings) {
      BY_NAME.put(spelling.toLowerCase(Locale.ROOT), unit);
    }
  }

  static @Nullable Unit named(String name) {
    String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    return BY_NAME.get(bare.toLowerCase(Locale.ROOT));
  }

  /** The one to convert the others to: the smallest, and metric if any is, since that is exact. */
  static Unit finest(Collection<Unit> units) {
    return units.stream()
        .min(Comparator.comparing((Unit unit) -> !unit.isMetric()).thenComparing(Unit::size))
        .orElseThrow();
  }

  /** A quotient, exact if it ends soon enough. */
  static BigDecimal divide(BigDecimal dividend, BigDecimal divisor) {
    BigDecimal quotient =
        dividend
            .divide(divisor, Math.max(DECIMALS, dividend.scale()), RoundingMode.HALF_EVEN)
            .stripTrailingZeros();
    return quotient.scale() < 0 ? quotient.setScale(0) : quotient;
  }

  boolean isMoney() {
    return kind.equals(MONEY);
  }

  /** Whether a number means the same in both. */
  boolean isSameAs(Unit other) {
    return equals(other) || isSignOf(other) || other.isSignOf(this);
  }

  boolean convertsTo(Unit other) {
    return isMoney() ? isSameAs(other) : kind.equals(other.kind);
  }

  BigDecimal convert(BigDecimal amount, Unit to) {
    return isSameAs(to) ? amount : divide(amount.multiply(size), to.size);
  }

  @Override
  public String toString() {
    return symbol;
  }

  private boolean isSignOf(Unit other) {
    return SIGNS.getOrDefault(symbol, List.of()).contains(other.symbol);
  }

  private boolean isMetric() {
    return size.unscaledValue().toString().matches("10*");
  }
}
