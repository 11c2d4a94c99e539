package dev.kinbo.packing.cutlist;

import java.math.BigDecimal;
import java.util.stream.Stream;

/** Counts in units of 10^-{@code decimals}, so that the user's numbers are exact longs. */
public record Scale(int decimals) {
  /** The largest unit, up to 1, that measures all of these. */
  public static Scale of(Stream<BigDecimal> numbers) {
    return new Scale(
        numbers
            .filter(number -> number.scale() > 0)
            .mapToInt(number -> number.stripTrailingZeros().scale())
            .reduce(0, Math::max));
  }

  /** Throws an {@link ArithmeticException} for a number that is too fine or too large. */
  public long toUnits(BigDecimal number) {
    return number.movePointRight(decimals).longValueExact();
  }

  /** With no trailing zeros. */
  public BigDecimal toDecimal(long units) {
    BigDecimal shortest = BigDecimal.valueOf(units, decimals).stripTrailingZeros();
    return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
  }
}
