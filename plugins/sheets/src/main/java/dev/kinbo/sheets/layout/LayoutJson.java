package dev.kinbo.sheets.layout;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.packing.cutlist.PartKey;
import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** A layout as the {@code solution} of a JSON result. Only its placements are read back. */
public final class LayoutJson {
  record Saved(List<PlacedPiece> placements) {}

  private LayoutJson() {}

  public static Map<String, Object> write(SheetsInstance instance, Layout layout) {
    List<SheetPlan> plans = SheetPlan.allOf(instance, layout);
    List<Object> cuts = new ArrayList<>();
    for (SheetPlan plan : plans) {
      plan.cuts().forEach(cut -> cuts.add(fields(plan.number(), cut)));
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put(
        "placements",
        PlacedPiece.allOf(instance, layout).stream().map(LayoutJson::fields).toList());
    json.put("sheets", plans.stream().map(plan -> fields(instance, plan)).toList());
    json.put("cuts", cuts);
    SheetPlan.withLargestOffcut(instance, plans)
        .ifPresent(plan -> json.put("offcut", offcut(instance, plan)));
    return json;
  }

  public static Layout read(LayoutBuilder layout, Map<String, Object> json) {
    int count = 0;
    for (PlacedPiece piece : JsonRecords.bind(json, Saved.class).placements()) {
      int number = ++count;
      Function<String, InputException> error =
          fault -> new InputException("The solution, entry " + number + " of placements: " + fault);
      if (piece.sheet() < 1 || (piece.stock() != null && piece.stock() < 1)) {
        throw error.apply("'sheet' and 'stock' must be whole numbers from 1.");
      }
      layout.add(piece, error);
    }
    return layout.build();
  }

  private static Map<String, Object> fields(PlacedPiece piece) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", PartKey.jsonId(piece.id()));
    fields.put("sheet", piece.sheet());
    fields.put("x", piece.x());
    fields.put("y", piece.y());
    fields.put("width", piece.width());
    fields.put("height", piece.height());
    fields.put("rotated", piece.rotated());
    putIfAny(fields, "material", piece.material());
    fields.put("stock", piece.stock());
    return fields;
  }

  private static Map<String, Object> fields(SheetsInstance instance, SheetPlan plan) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("sheet", plan.number());
    fields.put("stock", plan.sheet().stock() + 1);
    putIfAny(fields, "name", plan.stock().name());
    fields.put("width", plan.stock().width());
    fields.put("height", plan.stock().height());
    putIfAny(fields, "material", plan.sheet().material(instance).describe());
    if (instance.isPriced()) {
      fields.put("price", plan.stock().price());
    }
    return fields;
  }

  private static Map<String, Object> fields(int sheet, Cut cut) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("sheet", sheet);
    fields.put("stage", cut.stage());
    fields.put("direction", cut.direction());
    fields.put("at", cut.at());
    fields.put("from", cut.from());
    fields.put("to", cut.to());
    return fields;
  }

  private static Map<String, Object> offcut(SheetsInstance instance, SheetPlan plan) {
    Box box = plan.offcut().orElseThrow();
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("sheet", plan.number());
    fields.put("x", instance.toPosition(box.left()));
    fields.put("y", instance.toPosition(box.bottom()));
    fields.put("width", instance.toSize(box.width()));
    fields.put("height", instance.toSize(box.height()));
    return fields;
  }

  private static void putIfAny(Map<String, Object> fields, String key, String text) {
    if (!text.isEmpty()) {
      fields.put(key, text);
    }
  }
}
