package dev.kinbo.sheets.layout;

import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.Comparator;
import java.util.List;

/** Where every piece lies. The cuts and the offcut follow from that. */
public record Layout(List<Sheet> sheets) {
  public Layout {
    sheets = List.copyOf(sheets);
  }

  /** A sheet from one of the instance's stocks, with at least one piece. */
  public record Sheet(int stock, List<Placement> placements) {
    public Sheet {
      placements = List.copyOf(placements);
    }

    Material material(SheetsInstance instance) {
      return instance.items().get(placements.get(0).item()).material();
    }

    Box room(SheetsInstance instance) {
      return new Box(0, 0, instance.roomWidth(stock), instance.roomHeight(stock));
    }

    List<Box> boxes(SheetsInstance instance) {
      return placements.stream().map(piece -> piece.box(instance)).toList();
    }
  }

  /** A piece, with its lower left corner counted from that of the margins. */
  public record Placement(int item, long x, long y, boolean rotated) {
    public static final Comparator<Placement> FROM_THE_CORNER =
        Comparator.comparingLong(Placement::y).thenComparingLong(Placement::x);

    Box box(SheetsInstance instance) {
      return new Box(x, y, x + instance.width(item, rotated), y + instance.height(item, rotated));
    }
  }
}
