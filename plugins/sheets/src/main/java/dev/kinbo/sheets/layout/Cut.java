package dev.kinbo.sheets.layout;

import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.instance.Stock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/**
 * One pass of the saw across a whole panel, in the user's units from the sheet's corner.
 *
 * @param stage 0 for trimming the margins, 1 for the cuts across the sheet, 2 for those across the
 *     resulting strips, and so on
 * @param at the x of a vertical cut, or the y of a horizontal one. The kerf lies beyond it
 * @param from where it starts, along the other axis
 */
record Cut(int stage, boolean vertical, BigDecimal at, BigDecimal from, BigDecimal to) {
  /** In an order in which they can be made: all of a panel's, and then its parts one by one. */
  static List<Cut> allOf(SheetsInstance instance, Stock stock, CutTree tree) {
    List<Cut> cuts = new ArrayList<>();
    Box room = tree.root().box;
    if (instance.saw().margin().signum() > 0) {
      for (long x : new long[] {0, room.right()}) {
        cuts.add(new Cut(0, true, endingAt(instance, x), BigDecimal.ZERO, stock.height()));
      }
      cuts.add(across(instance, room, 0, false, 0));
      cuts.add(across(instance, room, 0, false, room.top()));
    }
    for (CutTree.Panel panel : tree.panels()) {
      boolean vertical = panel.isCutVertically();
      long last = panel.box.start(vertical);
      for (CutTree.Panel part : panel.parts()) {
        for (long line : new long[] {part.box.start(vertical), part.box.end(vertical)}) {
          if (line > last && line < panel.box.end(vertical)) {
            cuts.add(across(instance, panel.box, panel.stage, vertical, line));
            last = line;
          }
        }
      }
    }
    return cuts;
  }

  String direction() {
    return vertical ? "vertical" : "horizontal";
  }

  private static Cut across(
      SheetsInstance instance, Box panel, int stage, boolean vertical, long line) {
    return new Cut(
        stage,
        vertical,
        endingAt(instance, line),
        instance.toPosition(panel.start(!vertical)),
        endingAt(instance, panel.end(!vertical)));
  }

  /** Where the material ends whose padding ends at a line. */
  private static BigDecimal endingAt(SheetsInstance instance, long line) {
    return instance.toPosition(line - instance.kerf());
  }
}
