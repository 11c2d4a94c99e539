package dev.kinbo.sheets.instance;

import dev.kinbo.packing.cutlist.Material;
import java.math.BigDecimal;

/** Sheets of one size and price, in the user's units. Their grain runs along the height. */
public record Stock(
    String name,
    BigDecimal width,
    BigDecimal height,
    int count,
    BigDecimal price,
    Material material) {
  public static final int UNLIMITED = Integer.MAX_VALUE;

  /** As many as are needed, of any material. */
  public static Stock of(BigDecimal width, BigDecimal height) {
    return new Stock("", width, height, UNLIMITED, BigDecimal.ONE, Material.UNSTATED);
  }

  public String describe() {
    String size = width.toPlainString() + " x " + height.toPlainString();
    return name.isEmpty() ? size : "'" + name + "' (" + size + ")";
  }
}
