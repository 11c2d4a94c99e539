package dev.kinbo.sheets.layout;

import dev.kinbo.api.InputException;
import dev.kinbo.sheets.instance.SheetsInstance;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A layout as the {@code solution} of a JSON result. Only its placements are read back. */
public final class LayoutJson {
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
    if (!(json.get("placements") instanceof List<?> placements)) {
      throw new InputException("The solution: 'placements' must be a list.");
    }
    int number = 0;
    for (Object placement : placements) {
      String place = "The solution, entry " + ++number + " of placements";
      if (!(placement instanceof Map<?, ?> fields)) {
        throw new InputException(place + ": expected an object in braces.");
      }
      Entry entry = new Entry(place, fields);
      layout.add(entry.piece(), entry::error);
    }
    return layout.build();
  }

  private static Map<String, Object> fields(PlacedPiece piece) {
    Map<String, Object> fields = new LinkedHashMap<>();
    // As in packing, a name is a number if it comes back from one unchanged.
    fields.put(
        "id", piece.id().matches("0|[1-9]\\d{0,8}") ? Integer.valueOf(piece.id()) : piece.id());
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

  /** A placement as it was parsed, with its place, so that each fault can name it. */
  private record Entry(String place, Map<?, ?> fields) {
    PlacedPiece piece() {
      Object rotated = fields.get("rotated");
      if (rotated != null && !(rotated instanceof Boolean)) {
        throw error("'rotated' must be true or false.");
      }
      return new PlacedPiece(
          fields.get("id") instanceof String name ? name : number("id").toString(),
          ordinal("sheet"),
          number("x"),
          number("y"),
          number("width"),
          number("height"),
          Boolean.TRUE.equals(rotated),
          fields.get("material") instanceof String material ? material : "",
          fields.get("stock") == null ? PlacedPiece.UNSTATED : ordinal("stock"));
    }

    InputException error(String message) {
      return new InputException(place + ": " + message);
    }

    private BigDecimal number(String key) {
      if (fields.get(key) instanceof Number number && Double.isFinite(number.doubleValue())) {
        return new BigDecimal(number.toString());
      }
      throw error("'" + key + "' must be a number.");
    }

    private int ordinal(String key) {
      double number = number(key).doubleValue();
      if (number < 1 || number != (int) number) {
        throw error("'" + key + "' must be a whole number from 1.");
      }
      return (int) number;
    }
  }
}
