package dev.kinbo.sheets.layout;

import dev.kinbo.sheets.instance.Item;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout.Placement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A placement as files hold it: in the user's units, from the sheet's lower left corner. A file may
 * leave out the last three.
 *
 * @param sheet from 1
 * @param material with the thickness, or ""
 * @param stock from 1, among the rows of the stock table that have sheets
 */
public record PlacedPiece(
    String id,
    Integer sheet,
    BigDecimal x,
    BigDecimal y,
    BigDecimal width,
    BigDecimal height,
    @Nullable Boolean rotated,
    @Nullable String material,
    @Nullable Integer stock) {
  @Override
  public Boolean rotated() {
    return Boolean.TRUE.equals(rotated);
  }

  @Override
  public String material() {
    return material == null ? "" : material;
  }

  public static List<PlacedPiece> allOf(SheetsInstance instance, Layout layout) {
    List<PlacedPiece> pieces = new ArrayList<>();
    int number = 0;
    for (Layout.Sheet sheet : layout.sheets()) {
      number++;
      for (Placement piece : sheet.placements()) {
        Item item = instance.items().get(piece.item());
        Box box = piece.box(instance);
        pieces.add(
            new PlacedPiece(
                item.part().name(),
                number,
                instance.toPosition(box.left()),
                instance.toPosition(box.bottom()),
                instance.toSize(box.width()),
                instance.toSize(box.height()),
                piece.rotated(),
                item.material().describe(),
                sheet.stock() + 1));
      }
    }
    return pieces;
  }
}
