package dev.kinbo.packing;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.packing.Layout.Placement;
import java.math.BigDecimal;
import java.util.Locale;

/** Draws the used length of the strip and its pieces, each part in a color of its own. */
final class LayoutDrawing {
  private LayoutDrawing() {}

  static void draw(PackingInstance instance, Layout layout, Canvas canvas) {
    BigDecimal width = instance.toDecimal(instance.stripWidth());
    BigDecimal height = instance.toDecimal(layout.height(instance));
    canvas.box(0, 0, width.doubleValue(), height.doubleValue(), Canvas.NEUTRAL, "strip");
    double used = 0;
    for (Placement placement : layout.placements()) {
      int part = placement.part();
      double across = instance.toDecimal(instance.width(part, placement.rotated())).doubleValue();
      double along = instance.toDecimal(instance.height(part, placement.rotated())).doubleValue();
      used += across * along;
      canvas.box(
          instance.toDecimal(placement.x()).doubleValue(),
          instance.toDecimal(placement.y()).doubleValue(),
          across,
          along,
          part,
          instance.parts().get(part).name() + (placement.rotated() ? " (rotated)" : ""));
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
