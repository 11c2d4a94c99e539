package dev.kinbo.packing.format;

import dev.kinbo.api.io.Differences;
import dev.kinbo.packing.Layout;
import dev.kinbo.packing.PackingInstance;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** A layout as the {@code solution} of a JSON result. */
public final class LayoutJson {
  /** Names that come back unchanged from a JSON number. */
  private static final Pattern NUMERAL = Pattern.compile("0|[1-9]\\d{0,8}");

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
    fields.put(
        "id", NUMERAL.matcher(piece.id()).matches() ? Integer.valueOf(piece.id()) : piece.id());
    fields.put("x", piece.x());
    fields.put("y", piece.y());
    fields.put("width", piece.width());
    fields.put("height", piece.height());
    fields.put("rotated", piece.rotated());
    return fields;
  }

  public static Layout read(PackingInstance instance, Map<String, Object> json) {
    LayoutBuilder layout = new LayoutBuilder(instance);
    for (JsonObject piece : placementsIn(json)) {
      layout.add(pieceIn(piece), piece::error);
    }
    return layout.build();
  }

  /** Reads a layout that may be of an earlier cut list or strip, and makes it feasible. */
  public static Layout readStart(
      PackingInstance instance, Map<String, Object> json, Differences differences) {
    List<PlacedPiece> pieces = new ArrayList<>();
    placementsIn(json).forEach(piece -> pieces.add(pieceIn(piece)));
    return LayoutRepair.of(instance, pieces, differences);
  }

  private static Iterable<JsonObject> placementsIn(Map<String, Object> json) {
    return new JsonObject("The solution", json).objects("placements");
  }

  private static PlacedPiece pieceIn(JsonObject piece) {
    return new PlacedPiece(
        piece.text("id"),
        piece.decimal("x"),
        piece.decimal("y"),
        piece.decimal("width"),
        piece.decimal("height"),
        piece.flag("rotated"));
  }
}
