package dev.kinbo.packing;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.packing.format.PlacedPiece;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.math.BigDecimal;
import java.util.Locale;

/** Draws the used length of the strip and its pieces, each part with its number and a color. */
final class LayoutDrawing {
  private LayoutDrawing() {}

  static void draw(PackingInstance instance, Layout layout, Canvas canvas) {
    BigDecimal width = instance.toDecimal(instance.stripWidth());
    BigDecimal height = instance.toDecimal(layout.height(instance));
    canvas.box(0, 0, width.doubleValue(), height.doubleValue(), Canvas.NEUTRAL, "strip");
    double used = 0;
    for (Placement placement : layout.placements()) {
      PlacedPiece piece = PlacedPiece.of(instance, placement);
      used += piece.width().doubleValue() * piece.height().doubleValue();
      canvas.piece(
          piece.x().doubleValue(),
          piece.y().doubleValue(),
          piece.width().doubleValue(),
          piece.height().doubleValue(),
          placement.part(),
          placement.part() + 1,
          piece.id() + (piece.rotated() ? " (rotated)" : ""),
          piece.width().toPlainString() + " \u00d7 " + piece.height().toPlainString());
    }
    canvas.caption(
        String.format(
            Locale.ROOT,
            "pieces %d, width %s, height %s, utilization %.2f%%",
            layout.placements().size(),
            width.toPlainString(),
            height.toPlainString(),
            used == 0 ? 0 : 100 * used / (width.doubleValue() * height.doubleValue())));
  }
}
