package dev.kinbo.packing.cutlist;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/**
 * What a saved layout knows a part by: its name, which may repeat, and its size before any turn.
 */
public record PartKey(String name, BigDecimal width, BigDecimal height) {
  private static final Pattern NUMERAL = Pattern.compile("0|[1-9]\\d{0,8}");

  public PartKey {
    width = width.stripTrailingZeros();
    height = height.stripTrailingZeros();
  }

  public static PartKey of(Part part) {
    return new PartKey(part.name(), part.width(), part.height());
  }

  /** The key of a piece whose size is given as it lies. */
  public static PartKey ofPlaced(
      String name, BigDecimal width, BigDecimal height, boolean rotated) {
    return rotated ? new PartKey(name, height, width) : new PartKey(name, width, height);
  }

  /** A name as JSON gives it: as a number, if it comes back from one unchanged. */
  public static Object jsonId(String name) {
    return NUMERAL.matcher(name).matches() ? Integer.valueOf(name) : name;
  }

  public PartKey named(String other) {
    return new PartKey(other, width, height);
  }
}
