package dev.kinbo.api.problem;

import java.math.BigDecimal;

/**
 * What a problem measures. Objectives are exact: the long {@code v} stands for v / 10^scale.
 *
 * <p>A search always minimizes. When the problem maximizes, its {@link Verdict} gives the true
 * value, and its states and bounds give the value negated.
 *
 * @param name what users call it, such as "length"
 */
public record Objective(String name, boolean maximized, int scale) {
  public static Objective minimize(String name, int scale) {
    return new Objective(name, false, scale);
  }

  public static Objective maximize(String name, int scale) {
    return new Objective(name, true, scale);
  }

  /** A value in the units of the user's file. */
  public BigDecimal toDecimal(long value) {
    BigDecimal shortest = BigDecimal.valueOf(value, scale).stripTrailingZeros();
    return shortest.scale() < 0 ? shortest.setScale(0) : shortest;
  }

  /** Turns a true value into the one that a search minimizes, or back. */
  public long signed(long value) {
    return maximized ? -value : value;
  }
}
