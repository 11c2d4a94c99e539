package dev.kinbo.sheets.search;

import dev.kinbo.sheets.instance.SheetsInstance;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Lays pieces on new sheets in rows, the highest first. It is poor, but takes no time. */
final class Shelves {
  private final SheetsState state;
  private final SheetsInstance instance;
  private final Stocking stocking;

  private Sheet sheet = new Sheet();
  private long rowStart;
  private long rowEnd;
  private long rowWidth;

  Shelves(SheetsState state) {
    this.state = state;
    instance = state.instance;
    stocking = new Stocking(state);
  }

  /** Places so many pieces of each item. */
  void place(int[] counts) {
    List<Integer> order =
        IntStream.range(0, counts.length)
            .filter(item -> counts[item] > 0)
            .boxed()
            .sorted(
                Comparator.<Integer>comparingInt(instance::materialOf)
                    .thenComparingLong(item -> -instance.height(item, false)))
            .toList();
    for (int item : order) {
      for (int copy = 0; copy < counts[item]; copy++) {
        if (!add(item)) {
          finishSheet();
          int stock = stocking.bestValueFor(item);
          sheet = state.rack.edit(state.rack.open(stock, instance.materialOf(item)));
          add(item);
        }
      }
    }
    finishSheet();
  }

  private boolean add(int item) {
    if (sheet.stock == Sheet.CLOSED
        || sheet.material != instance.materialOf(item)
        || !instance.fits(item, sheet.stock)) {
      return false;
    }
    boolean rotated = !instance.fits(item, false, sheet.stock);
    long width = instance.width(item, rotated);
    long height = instance.height(item, rotated);
    if (!instance.holds(sheet.stock, rowWidth + width, rowStart + height)) {
      if (!instance.holds(sheet.stock, width, rowEnd + height)) {
        return false;
      }
      finishRow();
    }
    sheet.append(Shapes.of(item, rotated));
    if (rowWidth > 0) {
      sheet.append(Sheet.BESIDE);
    }
    rowWidth += width;
    rowEnd = Math.max(rowEnd, rowStart + height);
    return true;
  }

  private void finishRow() {
    if (rowStart > 0) {
      sheet.append(Sheet.ABOVE);
    }
    rowStart = rowEnd;
    rowWidth = 0;
  }

  private void finishSheet() {
    finishRow();
    state.survey(sheet);
    rowStart = 0;
    rowEnd = 0;
  }
}
