package dev.kinbo.packing;

import dev.kinbo.api.io.Report;
import dev.kinbo.packing.format.PlacedPiece;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.Comparator;
import java.util.List;

/** The legend of a layout's picture: each piece with its number, its size and its place. */
final class LayoutTable {
  private LayoutTable() {}

  static void addTo(Report report, PackingInstance instance, Layout layout) {
    List<Placement> pieces =
        layout.placements().stream()
            .sorted(
                Comparator.comparingInt(Placement::part)
                    .thenComparingLong(Placement::y)
                    .thenComparingLong(Placement::x))
            .toList();
    String unit = report.unitOf("width");
    report.table(
        "Legend: each piece as it lies, by its lower left corner"
            + (unit.isEmpty() ? "" : " (" + unit + ")"),
        List.of("No.", "Part", "Width", "Height", "x", "y", "Turned"),
        pieces.size(),
        row -> row(pieces.get(row).part() + 1, PlacedPiece.of(instance, pieces.get(row))));
  }

  private static List<?> row(int number, PlacedPiece piece) {
    String turned = piece.rotated() ? "yes" : "";
    return List.of(number, piece.id(), piece.width(), piece.height(), piece.x(), piece.y(), turned);
  }
}
