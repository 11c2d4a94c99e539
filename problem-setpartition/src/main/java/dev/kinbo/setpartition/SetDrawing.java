package dev.kinbo.setpartition;

import dev.kinbo.api.io.Canvas;
import java.util.Arrays;

/**
 * Draws which set covers which rows: a strip for each chosen column, with a cell for each of its
 * rows. Strips wrap like words on a page, and rows that no column holds come last, in grey.
 */
final class SetDrawing {
  private static final double CELL_WIDTH = 2;
  private static final double HEADER_WIDTH = 4;
  private static final double GAP = 0.5;

  private final Canvas canvas;
  private final double pageWidth;
  private double x;
  private double y;

  private SetDrawing(Canvas canvas, double pageWidth) {
    this.canvas = canvas;
    this.pageWidth = pageWidth;
  }

  static void draw(SetInstance instance, Selection solution, Canvas canvas) {
    SetMatrix matrix = instance.matrix();
    int[] columns = solution.columns();
    int[] coverage = matrix.coverage(columns);
    long cells = Arrays.stream(coverage).mapToLong(count -> Math.max(1, count)).sum();
    double length = cells * CELL_WIDTH + columns.length * (HEADER_WIDTH + GAP);
    SetDrawing page = new SetDrawing(canvas, Math.max(30, Math.sqrt(3 * length)));
    for (int index = 0; index < columns.length; index++) {
      int column = columns[index];
      long cost = instance.objective().signed(matrix.cost(column));
      page.startStrip(matrix.rowsOf(column).length);
      page.cell(
          HEADER_WIDTH,
          index,
          instance.columnNames().id(column)
              + ": "
              + instance.objective().toDecimal(cost).toPlainString());
      for (int row : instance.listings().rowsOf(column, matrix)) {
        String times = coverage[row] > 1 ? " \u00d7" + coverage[row] : "";
        page.cell(CELL_WIDTH, index, instance.rowNames().id(row) + times);
      }
    }
    page.startStrip(matrix.rows());
    for (int row = 0; row < matrix.rows(); row++) {
      if (coverage[row] == 0) {
        page.cell(CELL_WIDTH, Canvas.NEUTRAL, instance.rowNames().id(row) + " is in no chosen set");
      }
    }
    canvas.caption("Each strip is a chosen set: its name and cost, then the rows that it holds.");
  }

  private void startStrip(int rows) {
    if (x > 0) {
      x += GAP;
      wrapFor(HEADER_WIDTH + rows * CELL_WIDTH);
    }
  }

  private void cell(double width, int color, String label) {
    wrapFor(width);
    canvas.box(x, y, width, 1, color, label);
    x += width;
  }

  private void wrapFor(double width) {
    if (x + width > pageWidth) {
      x = 0;
      y -= 1 + GAP;
    }
  }
}
