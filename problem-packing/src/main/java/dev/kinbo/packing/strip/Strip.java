package dev.kinbo.packing.strip;

import java.math.BigDecimal;

/**
 * The material and how it is cut, in the user's units.
 *
 * @param width 0 while it is not known
 * @param kerf the least distance between two pieces
 * @param margin the least distance between a piece and each of the four edges
 * @param rotate whether parts that do not say otherwise may be turned
 */
public record Strip(BigDecimal width, BigDecimal kerf, BigDecimal margin, boolean rotate) {
  /** A strip with no kerf, margin or rotation. */
  public static Strip of(BigDecimal width) {
    return new Strip(width, BigDecimal.ZERO, BigDecimal.ZERO, false);
  }
}
