package dev.kinbo.sheets.layout;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Report;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** What a person at the saw works from: the sheets in brief, and then a page for each. */
public final class LayoutReport {
  private LayoutReport() {}

  public static void write(SheetsInstance instance, Layout layout, Report report) {
    List<SheetPlan> plans = SheetPlan.allOf(instance, layout);
    String unit = instance.unit().isEmpty() ? "" : " (" + instance.unit() + ")";
    report.table(
        "Sheets",
        List.of("Sheet", "Size" + unit, "Material", "Price", "Used", "Offcut", "Pieces"),
        plans.stream().map(plan -> overview(instance, plan)).toList());
    if (instance.kerf() > 0) {
      report.text(
          "Each cut takes %s to the right of its x, or above its y."
              .formatted((instance.saw().kerf().toPlainString() + " " + instance.unit()).strip()));
    }
    for (SheetPlan plan : plans) {
      String material = plan.sheet().material(instance).describe();
      report.page(
          "Sheet %s of %s%s"
              .formatted(plan.number(), plans.size(), material.isEmpty() ? "" : ": " + material));
      report.picture(canvas -> LayoutDrawing.draw(instance, plan, canvas));
      report.table(
          "Parts", List.of("No.", "Name", "Size" + unit, "Count", "Turned"), parts(instance, plan));
      report.table("Cuts", List.of("Cut", "Stage", "At" + unit, "From", "To"), cuts(plan));
    }
  }

  /**
   * The number of sheets where the objective is their price, and the area of the largest offcut.
   */
  public static Map<String, BigDecimal> figures(SheetsInstance instance, Layout layout) {
    Map<String, BigDecimal> figures = new LinkedHashMap<>();
    if (instance.isPriced()) {
      figures.put("sheets", BigDecimal.valueOf(layout.sheets().size()));
    }
    figures.put(
        "offcut area",
        SheetPlan.withLargestOffcut(instance, SheetPlan.allOf(instance, layout))
            .flatMap(SheetPlan::offcut)
            .map(box -> instance.toSize(box.width()).multiply(instance.toSize(box.height())))
            .orElse(BigDecimal.ZERO));
    return figures;
  }

  private static List<Object> overview(SheetsInstance instance, SheetPlan plan) {
    Map<Integer, Integer> counts = new TreeMap<>();
    plan.sheet().placements().forEach(piece -> counts.merge(piece.item(), 1, Integer::sum));
    return List.of(
        plan.number(),
        plan.size(),
        plan.sheet().material(instance).describe(),
        instance.isPriced() ? plan.stock().price() : "",
        String.format(Locale.ROOT, "%.1f%%", plan.used(instance)),
        plan.offcut().map(box -> box.size(instance)).orElse(""),
        counts.entrySet().stream()
            .map(
                it -> name(instance, it.getKey()) + (it.getValue() > 1 ? " ×" + it.getValue() : ""))
            .collect(joining(", ")));
  }

  /** A row for each item and each way in which it lies, with its size as it lies. */
  private static List<List<Object>> parts(SheetsInstance instance, SheetPlan plan) {
    Map<Placement, Integer> counts =
        new TreeMap<>(Comparator.comparingInt(Placement::item).thenComparing(Placement::rotated));
    plan.sheet().placements().forEach(piece -> counts.merge(piece, 1, Integer::sum));
    List<List<Object>> rows = new ArrayList<>();
    counts.forEach(
        (piece, count) ->
            rows.add(
                List.of(
                    piece.item() + 1,
                    name(instance, piece.item()),
                    piece.box(instance).size(instance),
                    count,
                    piece.rotated() ? "yes" : "")));
    return rows;
  }

  private static List<List<Object>> cuts(SheetPlan plan) {
    List<List<Object>> rows = new ArrayList<>();
    for (Cut cut : plan.cuts()) {
      String along = cut.vertical() ? "y = " : "x = ";
      rows.add(
          List.of(
              rows.size() + 1,
              cut.stage() == 0 ? "trim" : Integer.toString(cut.stage()),
              (cut.vertical() ? "x = " : "y = ") + cut.at().toPlainString(),
              along + cut.from().toPlainString(),
              cut.to()));
    }
    return rows;
  }

  private static String name(SheetsInstance instance, int item) {
    return instance.items().get(item).part().name();
  }
}
