package dev.kinbo.setpartition.problem;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Draws which set covers which rows: a strip for each chosen column, with a cell for each of its
 * rows. Strips wrap like words on a page, and rows that no column holds come last, in grey.
 */
final class SetDrawing {
  // A cell is 1 high, and as wide as its label needs.
  private static final double LETTER_WIDTH = 0.5;
  private static final double PADDING = 0.8;
  private static final double GAP = 0.5;

  /** About as many cells' heights as a phone shows side by side, with their labels legible. */
  private static final double NARROWEST_PAGE = 30;

  /** The page's width squared, over the strips' length. More gives a flatter picture. */
  private static final double FLATNESS = 2;

  private record Cell(int color, String label) {
    double width() {
      return color == Canvas.NEUTRAL ? 1 : PADDING + LETTER_WIDTH * label.length();
    }
  }

  private final Canvas canvas;
  private final double pageWidth;
  private double x;
  private double y;

  private SetDrawing(Canvas canvas, double pageWidth) {
    this.canvas = canvas;
    this.pageWidth = pageWidth;
  }

  static void draw(SetInstance instance, Selection solution, Canvas canvas) {
    List<List<Cell>> strips = strips(instance, solution);
    SetDrawing page = new SetDrawing(canvas, pageWidth(strips));
    strips.forEach(page::drawStrip);
    canvas.caption("Each strip is a chosen set: its name and cost, then the rows that it holds.");
  }

  /** A larger picture shows blank boxes until it is zoomed, and the grey ones are always blank. */
  static boolean isLegibleOnAPage(SetInstance instance, Selection solution) {
    if (instance.matrix().rows() > NARROWEST_PAGE * NARROWEST_PAGE) {
      return false;
    }
    List<List<Cell>> strips = strips(instance, solution);
    return pageWidth(strips) <= NARROWEST_PAGE && strips.get(strips.size() - 1).isEmpty();
  }

  private static List<List<Cell>> strips(SetInstance instance, Selection solution) {
    SetMatrix matrix = instance.matrix();
    int[] coverage = matrix.coverage(solution.columns());
    List<List<Cell>> strips = new ArrayList<>();
    for (int column : solution.columns()) {
      int color = strips.size();
      long cost = instance.objective().signed(matrix.cost(column));
      String shownCost = instance.objective().toDecimal(cost).toPlainString();
      List<Cell> strip = new ArrayList<>();
      strip.add(new Cell(color, instance.columnId(column) + ": " + shownCost));
      for (int row : instance.listedRowsOf(column)) {
        String times = coverage[row] > 1 ? " \u00d7" + coverage[row] : "";
        strip.add(new Cell(color, instance.rowId(row) + times));
      }
      strips.add(strip);
    }
    strips.add(
        IntStream.range(0, matrix.rows())
            .filter(row -> coverage[row] == 0)
            .mapToObj(row -> instance.rowId(row) + " is in no chosen set")
            .map(label -> new Cell(Canvas.NEUTRAL, label))
            .toList());
    return strips;
  }

  private static double pageWidth(List<List<Cell>> strips) {
    double length = strips.stream().mapToDouble(strip -> width(strip) + GAP).sum();
    return Math.max(NARROWEST_PAGE, Math.sqrt(FLATNESS * length));
  }

  private static double width(List<Cell> strip) {
    return strip.stream().mapToDouble(Cell::width).sum();
  }

  private void drawStrip(List<Cell> strip) {
    if (x > 0) {
      x += GAP;
      wrapFor(width(strip));
    }
    for (Cell cell : strip) {
      wrapFor(cell.width());
      canvas.box(x, y, cell.width(), 1, cell.color(), cell.label());
      x += cell.width();
    }
  }

  private void wrapFor(double width) {
    if (x > 0 && x + width > pageWidth) {
      x = 0;
      y -= 1 + GAP;
    }
  }
}
