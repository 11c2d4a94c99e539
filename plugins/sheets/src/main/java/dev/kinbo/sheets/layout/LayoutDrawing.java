package dev.kinbo.sheets.layout;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.util.List;
import java.util.Locale;

/** Draws sheets, with each piece's row number, name and size, and the offcut. */
public final class LayoutDrawing {
  /** The step from one sheet to the next, in sheets. */
  private static final double PITCH = 1.06;

  /** The width that a picture of many sheets aims at, for its height. */
  private static final double ASPECT = 1.5;

  private LayoutDrawing() {}

  /** All sheets in rows, from the upper left. */
  public static void draw(SheetsInstance instance, Layout layout, Canvas canvas) {
    List<SheetPlan> plans = SheetPlan.allOf(instance, layout);
    double width =
        plans.stream().mapToDouble(it -> it.stock().width().doubleValue()).max().orElse(1);
    double height =
        plans.stream().mapToDouble(it -> it.stock().height().doubleValue()).max().orElse(1);
    int columns = (int) Math.ceil(Math.sqrt(ASPECT * plans.size() * height / width));
    for (int i = 0; i < plans.size(); i++) {
      int row = i / columns;
      draw(instance, plans.get(i), canvas, i % columns * width * PITCH, -row * height * PITCH);
    }
    canvas.caption(
        "sheets %s, pieces %s%s"
            .formatted(
                plans.size(),
                layout.sheets().stream().mapToInt(sheet -> sheet.placements().size()).sum(),
                SheetPlan.withLargestOffcut(instance, plans)
                    .flatMap(SheetPlan::offcut)
                    .map(offcut -> ", largest offcut " + offcut.size(instance))
                    .orElse("")));
  }

  static void draw(SheetsInstance instance, SheetPlan plan, Canvas canvas) {
    draw(instance, plan, canvas, 0, 0);
    canvas.caption(
        String.format(
            Locale.ROOT,
            "%s, %.1f%% used%s. x and y count from the lower left corner.",
            (plan.size() + " " + instance.unit()).strip(),
            plan.used(instance),
            plan.offcut().map(offcut -> ", offcut " + offcut.size(instance)).orElse("")));
  }

  private static void draw(
      SheetsInstance instance, SheetPlan plan, Canvas canvas, double left, double bottom) {
    double width = plan.stock().width().doubleValue();
    double height = plan.stock().height().doubleValue();
    canvas.box(left, bottom, width, height, Canvas.NEUTRAL, "sheet " + plan.number());
    for (Placement piece : plan.sheet().placements()) {
      Box box = piece.box(instance);
      canvas.piece(
          left + instance.toPosition(box.left()).doubleValue(),
          bottom + instance.toPosition(box.bottom()).doubleValue(),
          instance.toSize(box.width()).doubleValue(),
          instance.toSize(box.height()).doubleValue(),
          piece.item(),
          piece.item() + 1,
          instance.items().get(piece.item()).part().name(),
          box.size(instance));
    }
    if (plan.offcut().isPresent()) {
      Box box = plan.offcut().get();
      canvas.box(
          left + instance.toPosition(box.left()).doubleValue(),
          bottom + instance.toPosition(box.bottom()).doubleValue(),
          instance.toSize(box.width()).doubleValue(),
          instance.toSize(box.height()).doubleValue(),
          Canvas.NEUTRAL,
          "offcut " + box.size(instance));
    }
  }
}
