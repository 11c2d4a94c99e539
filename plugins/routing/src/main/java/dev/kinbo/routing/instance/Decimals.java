package dev.kinbo.routing.instance;

import dev.kinbo.api.InputException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.Stream;

/** Turns a file's decimals into the whole numbers that the search counts in, and back. */
final class Decimals {
  /** Finer digits are a spreadsheet's noise, as in 0.30000000000000004, and are rounded away. */
  private static final int MOST_DECIMALS = 6;

  /** No sum over a plan may exceed this, which leaves room below {@code Stops.UNLIMITED}. */
  private static final double LARGEST_SUM = 0x1p56;

  private Decimals() {}

  /** The fewest decimals that keep all the numbers exact. */
  static int neededBy(Stream<BigDecimal> numbers) {
    return numbers
        .mapToInt(number -> shortest(number.setScale(MOST_DECIMALS, RoundingMode.HALF_UP)).scale())
        .max()
        .orElse(0);
  }

  /** Rounds a number, of which so many must be safe to add up. */
  static long whole(BigDecimal number, int terms, String what) {
    requireSummable(number.doubleValue(), terms, what);
    return number.setScale(0, RoundingMode.HALF_UP).longValueExact();
  }

  static void requireSummable(double largest, int terms, String what) {
    if (largest * terms > LARGEST_SUM) {
      throw new InputException(
          "The " + what + " are too large to add up exactly. Use a larger unit or fewer decimals.");
    }
  }

  static BigDecimal shortest(BigDecimal number) {
    BigDecimal stripped = number.stripTrailingZeros();
    return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
  }
}
