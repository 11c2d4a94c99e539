package dev.kinbo.packing.cutlist;

import java.math.BigDecimal;

/**
 * One line of a cut list: equal rectangles under one name, in the user's units.
 *
 * @param width the size across the stock, when not rotated
 */
public record Part(
    String name,
    BigDecimal width,
    BigDecimal height,
    int quantity,
    Rotation rotation,
    Material material,
    Grain grain) {

  /** Whether a part may be turned by a quarter. */
  public enum Rotation {
    ALLOWED,
    FORBIDDEN,
    /** As the {@code rotate} parameter says. */
    UNSTATED
  }

  /** Pieces of which only the size is known. */
  public static Part of(String name, BigDecimal width, BigDecimal height, int quantity) {
    return new Part(
        name, width, height, quantity, Rotation.UNSTATED, Material.UNSTATED, Grain.NONE);
  }

  /** One such piece. */
  public static Part of(String name, long width, long height) {
    return of(name, BigDecimal.valueOf(width), BigDecimal.valueOf(height), 1);
  }

  /** The part as messages name it. */
  public String describe() {
    return "piece '" + name + "' (" + width.toPlainString() + " x " + height.toPlainString() + ")";
  }
}
