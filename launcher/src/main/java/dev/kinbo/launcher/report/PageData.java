package dev.kinbo.launcher.report;

import dev.kinbo.api.io.Canvas;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.output.Drawing;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** A problem's report as answer.js takes it: a list of blocks, each of one kind. */
final class PageData<X> extends TaskReport<X> {
  // More rows cut fewer lists, and make the page slow to open.
  private static final int MOST_ROWS_OF_A_TABLE = 10_000;
  private static final int MOST_ROWS = 40_000;

  private final List<Map<String, Object>> blocks = new ArrayList<>();
  private int rowsLeft = MOST_ROWS;

  private PageData(Result<X> result) {
    super(result.task());
  }

  static <X> List<Map<String, Object>> of(Result<X> result) {
    PageData<X> data = new PageData<>(result);
    data.take(result.solution());
    return data.blocks;
  }

  @Override
  public void page(String heading) {
    blocks.add(Map.of("kind", "page", "text", heading));
  }

  @Override
  public void text(String text) {
    blocks.add(Map.of("kind", "text", "text", text));
  }

  @Override
  public void picture(Consumer<Canvas> painter) {
    Drawing drawing = new Drawing();
    painter.accept(drawing);
    if (drawing.isEmpty()) {
      drawing.captions().forEach(this::text);
    } else {
      blocks.add(Map.of("kind", "picture", "drawing", DrawingData.of(drawing)));
    }
  }

  @Override
  int rowLimit(boolean first, int rows) {
    return Math.min(MOST_ROWS_OF_A_TABLE, rowsLeft);
  }

  @Override
  void add(Table table) {
    rowsLeft -= table.rows().size();
    blocks.add(
        Map.of(
            "kind", "table",
            "title", table.title(),
            "headings", table.headings(),
            "numeric", table.numeric(),
            "rows", table.rows(),
            "total", table.total()));
  }
}
