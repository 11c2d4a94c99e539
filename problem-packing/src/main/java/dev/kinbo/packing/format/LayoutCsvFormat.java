package dev.kinbo.packing.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.strip.Layout;
import dev.kinbo.packing.strip.Layout.Placement;
import dev.kinbo.packing.strip.PackingInstance;
import java.util.ArrayList;
import java.util.List;

/** A layout as a table, with a row for each piece. */
public final class LayoutCsvFormat extends SolutionFormat<PackingInstance, Layout> {
  private static final Column ID = Column.required("id", "name");
  private static final Column X = Column.required("x");
  private static final Column Y = Column.required("y");
  private static final Column WIDTH = Column.required("width");
  private static final Column HEIGHT = Column.required("height");
  private static final Column ROTATED = Column.optional("rotated");
  private static final Column[] COLUMNS = {ID, X, Y, WIDTH, HEIGHT, ROTATED};

  public LayoutCsvFormat() {
    super("csv", "A row for each piece: id, x, y, width, height, rotated", PackingInstance.class);
  }

  @Override
  public void write(PackingInstance instance, Layout layout, Sink sink) {
    sink.row("id", "x", "y", "width", "height", "rotated");
    for (Placement placement : layout.placements()) {
      PlacedPiece piece = PlacedPiece.of(instance, placement);
      sink.row(piece.id(), piece.x(), piece.y(), piece.width(), piece.height(), piece.rotated());
    }
  }

  @Override
  public Layout read(PackingInstance instance, Source source) {
    LayoutBuilder layout = new LayoutBuilder(instance);
    source.table(COLUMNS).forEach(row -> layout.add(pieceIn(row), row::error));
    return layout.build();
  }

  @Override
  public Layout readStart(PackingInstance instance, Source source, Differences differences) {
    List<PlacedPiece> pieces = new ArrayList<>();
    source.table(COLUMNS).forEach(row -> pieces.add(pieceIn(row)));
    return LayoutRepair.of(instance, pieces, differences);
  }

  private static PlacedPiece pieceIn(Row row) {
    return new PlacedPiece(
        row.text(ID),
        row.decimal(X),
        row.decimal(Y),
        row.decimal(WIDTH),
        row.decimal(HEIGHT),
        row.flag(ROTATED));
  }
}
