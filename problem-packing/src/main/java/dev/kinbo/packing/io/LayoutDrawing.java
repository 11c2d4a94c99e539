package dev.kinbo.packing.io;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.packing.Layout;
import dev.kinbo.packing.Layout.Placement;
import dev.kinbo.packing.PackingInstance;
import java.math.BigDecimal;
import java.util.Locale;

/** Draws the used length of the strip and its pieces, each part in a color of its own. */
public final class LayoutDrawing {
  private LayoutDrawing() {}

  public static void draw(PackingInstance instance, Layout layout, Canvas canvas) {
    BigDecimal width = instance.toDecimal(instance.stripWidth());
    BigDecimal height = instance.toDecimal(layout.height(instance));
    canvas.box(0, 0, width.doubleValue(), height.doubleValue(), Canvas.NEUTRAL, "strip");
    double used = 0;
    for (Placement placement : layout.placements()) {
      PlacedPiece piece = PlacedPiece.of(instance, placement);
      used += piece.width().doubleValue() * piece.height().doubleValue();
      canvas.box(
          piece.x().doubleValue(),
          piece.y().doubleValue(),
          piece.width().doubleValue(),
          piece.height().doubleValue(),
          placement.part(),
          piece.id() + (piece.rotated() ? " (rotated)" : ""));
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
