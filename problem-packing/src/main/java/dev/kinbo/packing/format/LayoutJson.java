package dev.kinbo.packing.format;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.JsonRecords;
import dev.kinbo.packing.cutlist.PartKey;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A layout as the {@code solution} of a JSON result. */
public final class LayoutJson {
  record Saved(List<PlacedPiece> placements) {}

  private LayoutJson() {}

  public static Map<String, Object> write(PackingInstance instance, Layout layout) {
    return Map.of(
        "placements",
        layout.placements().stream()
            .map(piece -> fields(PlacedPiece.of(instance, piece)))
            .toList());
  }

  private static Map<String, Object> fields(PlacedPiece piece) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("id", PartKey.jsonId(piece.id()));
    fields.put("x", piece.x());
    fields.put("y", piece.y());
    fields.put("width", piece.width());
    fields.put("height", piece.height());
    fields.put("rotated", piece.rotated());
    return fields;
  }

  public static Layout read(PackingInstance instance, Map<String, Object> json) {
    LayoutBuilder layout = new LayoutBuilder(instance);
    int count = 0;
    for (PlacedPiece piece : piecesIn(json)) {
      int number = ++count;
      layout.add(
          piece,
          fault ->
              new InputException("The solution, entry " + number + " of placements: " + fault));
    }
    return layout.build();
  }

  /** Reads a layout that may be of an earlier cut list or strip, and makes it feasible. */
  public static Layout readStart(
      PackingInstance instance, Map<String, Object> json, Differences differences) {
    return LayoutRepair.of(instance, piecesIn(json), differences);
  }

  private static List<PlacedPiece> piecesIn(Map<String, Object> json) {
    return JsonRecords.bind(json, Saved.class).placements();
  }
}
