package dev.kinbo.packing.state;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A height that no layout can beat: from the area, the tallest piece, and the wide pieces that must
 * be stacked. The last follows Martello, Monaci and Vigo.
 */
final class LowerBound {
  /**
   * The most pieces counted side by side. Each more costs a pass, and seldom beats the area bound.
   */
  private static final int MAX_ABREAST = 4;

  /** A part at its least width and least height, which rotation may give separately. */
  private record Extent(long width, long height, int quantity, BigInteger area) {
    long stacked() {
      return height * quantity;
    }
  }

  private LowerBound() {}

  static long of(Grid grid) {
    List<Extent> widestFirst = new ArrayList<>();
    for (int part = 0; part < grid.instance().parts().size(); part++) {
      widestFirst.add(extent(grid, part));
    }
    widestFirst.sort(Comparator.comparingLong(Extent::width).reversed());
    long bound = besideTheStack(widestFirst, grid.width());
    for (int abreast = 1; abreast <= MAX_ABREAST; abreast++) {
      bound = Math.max(bound, inColumns(widestFirst, grid.width(), abreast));
    }
    return bound;
  }

  /** Pieces wider than 1 / (abreast + 1) of the strip lie at most {@code abreast} side by side. */
  private static long inColumns(List<Extent> extents, long stripWidth, int abreast) {
    long stacked = 0;
    for (Extent extent : extents) {
      if (extent.width() > stripWidth / (abreast + 1)) {
        stacked += extent.stacked();
      }
    }
    return (stacked + abreast - 1) / abreast;
  }

  /**
   * For each piece of at most half the width: the pieces that leave it no room form a stack, and
   * all others that are at least as wide as it need their area, and their own height, elsewhere.
   * The narrowest piece gives at least the plain area bound.
   */
  private static long besideTheStack(List<Extent> widestFirst, long stripWidth) {
    int wide = 0;
    long stack = 0;
    while (wide < widestFirst.size() && widestFirst.get(wide).width() > stripWidth / 2) {
      stack += widestFirst.get(wide++).stacked();
    }
    long bound = stack;
    BigInteger width = BigInteger.valueOf(stripWidth);
    BigInteger areaElsewhere = BigInteger.ZERO;
    for (Extent narrow : widestFirst.subList(wide, widestFirst.size())) {
      while (wide > 0 && widestFirst.get(wide - 1).width() + narrow.width() <= stripWidth) {
        Extent roomy = widestFirst.get(--wide);
        stack -= roomy.stacked();
        areaElsewhere = areaElsewhere.add(roomy.area());
      }
      areaElsewhere = areaElsewhere.add(narrow.area());
      long rows = areaElsewhere.subtract(BigInteger.ONE).divide(width).longValueExact() + 1;
      bound = Math.max(bound, stack + Math.max(rows, narrow.height()));
    }
    return bound;
  }

  private static Extent extent(Grid grid, int part) {
    boolean first = !grid.allows(part, false);
    boolean last = grid.allows(part, true);
    int quantity = grid.instance().parts().get(part).quantity();
    return new Extent(
        Math.min(grid.width(part, first), grid.width(part, last)),
        Math.min(grid.height(part, first), grid.height(part, last)),
        quantity,
        BigInteger.valueOf(grid.width(part, first))
            .multiply(BigInteger.valueOf(grid.height(part, first) * quantity)));
  }
}
