package dev.kinbo.packing;

import java.math.BigDecimal;

/**
 * One line of a cut list: equal rectangles under one name, in the user's units.
 *
 * @param width the size across the strip, when not rotated
 */
public record Part(
    String name, BigDecimal width, BigDecimal height, int quantity, Rotation rotation) {

  /** Whether a part may be turned by a quarter. */
  public enum Rotation {
    ALLOWED,
    FORBIDDEN,
    /** As the {@code rotate} parameter says. */
    UNSTATED
  }

  /** One piece, with nothing said of its rotation. */
  public static Part of(String name, long width, long height) {
    return new Part(
        name, BigDecimal.valueOf(width), BigDecimal.valueOf(height), 1, Rotation.UNSTATED);
  }

  /** The part as messages name it. */
  public String describe() {
    return "piece '" + name + "' (" + width.toPlainString() + " x " + height.toPlainString() + ")";
  }
}
