package dev.kinbo.packing;

import dev.kinbo.api.io.Canvas;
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
      int part = placement.part();
      BigDecimal across = instance.toDecimal(instance.width(part, placement.rotated()));
      BigDecimal along = instance.toDecimal(instance.height(part, placement.rotated()));
      used += across.doubleValue() * along.doubleValue();
      canvas.piece(
          instance.toDecimal(placement.x()).doubleValue(),
          instance.toDecimal(placement.y()).doubleValue(),
          across.doubleValue(),
          along.doubleValue(),
          part,
          part + 1,
          instance.parts().get(part).name() + (placement.rotated() ? " (rotated)" : ""),
          across.toPlainString() + " \u00d7 " + along.toPlainString());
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
