package dev.kinbo.api.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A unit of measure, or a currency. There is one object for each. */
public final class Unit {
  /** What a unit measures. More kinds may be added. */
  public enum Kind {
    LENGTH,
    TIME,
    WEIGHT,
    VOLUME,
    MONEY;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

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
    define(Kind.LENGTH, "0.000001", "µm μm um micron microns");
    define(Kind.LENGTH, "0.001", "mm millimeter millimeters millimetre millimetres");
    define(Kind.LENGTH, "0.01", "cm centimeter centimeters centimetre centimetres");
    define(Kind.LENGTH, "0.1", "dm");
    define(Kind.LENGTH, "1", "m meter meters metre metres");
    define(Kind.LENGTH, "1000", "km kilometer kilometers kilometre kilometres");
    define(Kind.LENGTH, "0.0254", "in inch inches \"");
    define(Kind.LENGTH, "0.3048", "ft foot feet '");
    define(Kind.LENGTH, "0.9144", "yd yard yards");
    define(Kind.LENGTH, "1609.344", "mi mile miles");
    define(Kind.LENGTH, "1852", "nmi");
    define(Kind.TIME, "0.001", "ms");
    define(Kind.TIME, "1", "s sec secs second seconds");
    define(Kind.TIME, "60", "min mins minute minutes");
    define(Kind.TIME, "3600", "h hr hrs hour hours");
    define(Kind.TIME, "86400", "d day days");
    define(Kind.WEIGHT, "0.001", "g gram grams");
    define(Kind.WEIGHT, "1", "kg kgs kilogram kilograms");
    define(Kind.WEIGHT, "1000", "t tonne tonnes");
    define(Kind.WEIGHT, "0.45359237", "lb lbs");
    define(Kind.WEIGHT, "0.028349523125", "oz");
    define(Kind.VOLUME, "0.001", "ml");
    define(Kind.VOLUME, "1", "l liter liters litre litres");
    define(Kind.VOLUME, "1000", "m3 cbm");
    for (String currency : "EUR € euro euros,GBP £,JPY 円,CNY 元,INR ₹,KRW ₩,BRL R$".split(",", -1)) {
      define(Kind.MONEY, "1", currency);
    }
    for (String currency : "$ ¥ kr USD CAD AUD NZD SGD HKD MXN SEK NOK DKK CHF".split(" ", -1)) {
      define(Kind.MONEY, "1", currency);
    }
    define(Kind.MONEY, "1", "PLN zł");
    define(Kind.MONEY, "1", "CZK Kč");
  }

  private final String symbol;
  private final Kind kind;
  private final BigDecimal size;

  private Unit(String symbol, Kind kind, BigDecimal size) {
    this.symbol = symbol;
    this.kind = kind;
    this.size = size;
  }

  /** The first name is the symbol. */
  private static void define(Kind kind, String size, String names) {
    String[] spellings = names.split(" ", -1);
    Unit unit = new Unit(spellings[0], kind, new BigDecimal(size));
    for (String spelling : spellings) {
      BY_NAME.put(spelling.toLowerCase(Locale.ROOT), unit);
    }
  }

  /** The unit with this symbol or name in any case, as in "km", "Minutes" or "in.". */
  public static Optional<Unit> named(String name) {
    String bare = name.endsWith(".") ? name.substring(0, name.length() - 1) : name;
    return Optional.ofNullable(BY_NAME.get(bare.toLowerCase(Locale.ROOT)));
  }

  public String symbol() {
    return symbol;
  }

  public Kind kind() {
    return kind;
  }

  /** In meters, seconds, kilograms or liters, exactly. That of a currency is 1. */
  public BigDecimal size() {
    return size;
  }

  /** Whether a number means the same in both, as in $ and USD. */
  public boolean isSameAs(Unit other) {
    return equals(other) || isSignOf(other) || other.isSignOf(this);
  }

  /** Whether both measure one thing. Kinbo knows no exchange rates. */
  public boolean convertsTo(Unit other) {
    return kind == Kind.MONEY ? isSameAs(other) : kind == other.kind;
  }

  /** An amount in a unit that this {@link #convertsTo}, rounded if nine decimals cannot hold it. */
  public BigDecimal convert(BigDecimal amount, Unit to) {
    if (!convertsTo(to)) {
      throw new IllegalArgumentException(this + " does not convert to " + to);
    }
    if (isSameAs(to)) {
      return amount;
    }
    BigDecimal base = amount.multiply(size);
    BigDecimal converted =
        base.divide(to.size, Math.max(DECIMALS, base.scale()), RoundingMode.HALF_EVEN)
            .stripTrailingZeros();
    return converted.setScale(Math.max(0, converted.scale()));
  }

  @Override
  public String toString() {
    return symbol;
  }

  private boolean isSignOf(Unit other) {
    return SIGNS.getOrDefault(symbol, List.of()).contains(other.symbol);
  }
}
