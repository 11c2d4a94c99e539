package dev.kinbo.sheets.format;

import static java.util.Objects.requireNonNull;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Differences;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.SolutionFormat;
import dev.kinbo.api.io.Source;
import dev.kinbo.sheets.instance.SheetsInstance;
import dev.kinbo.sheets.layout.Layout;
import dev.kinbo.sheets.layout.LayoutBuilder;
import dev.kinbo.sheets.layout.PlacedPiece;

/** A layout as a table, with a row for each piece. */
public final class LayoutCsvFormat extends SolutionFormat<SheetsInstance, Layout> {
  private static final Column ID = Column.required("id", "name");
  private static final Column SHEET = Column.required("sheet");
  private static final Column X = Column.required("x");
  private static final Column Y = Column.required("y");
  private static final Column WIDTH = Column.required("width");
  private static final Column HEIGHT = Column.required("height");
  private static final Column ROTATED = Column.optional("rotated");
  private static final Column MATERIAL = Column.optional("material");
  private static final Column STOCK = Column.optional("stock");
  private static final Column[] COLUMNS = {
    ID, SHEET, X, Y, WIDTH, HEIGHT, ROTATED, MATERIAL, STOCK
  };

  public LayoutCsvFormat() {
    super("csv", "A row for each piece: id, sheet, x, y, width, height", SheetsInstance.class);
  }

  @Override
  public void write(SheetsInstance instance, Layout layout, Sink sink) {
    sink.row("id", "sheet", "x", "y", "width", "height", "rotated", "material", "stock");
    for (PlacedPiece piece : PlacedPiece.allOf(instance, layout)) {
      sink.row(
          piece.id(),
          piece.sheet(),
          piece.x(),
          piece.y(),
          piece.width(),
          piece.height(),
          piece.rotated(),
          piece.material(),
          requireNonNull(piece.stock()));
    }
  }

  @Override
  public Layout read(SheetsInstance instance, Source source) {
    return fill(LayoutBuilder.strict(instance), source);
  }

  @Override
  public Layout readStart(SheetsInstance instance, Source source, Differences differences) {
    return fill(LayoutBuilder.lenient(instance, differences), source);
  }

  private static Layout fill(LayoutBuilder layout, Source source) {
    source.table(COLUMNS).forEach(row -> layout.add(pieceIn(row), row::error));
    return layout.build();
  }

  private static PlacedPiece pieceIn(Row row) {
    return new PlacedPiece(
        row.text(ID),
        row.integer(SHEET, 1, Integer.MAX_VALUE),
        row.decimal(X),
        row.decimal(Y),
        row.decimal(WIDTH),
        row.decimal(HEIGHT),
        row.flag(ROTATED),
        row.text(MATERIAL),
        row.has(STOCK) ? row.integer(STOCK, 1, Integer.MAX_VALUE) : null);
  }
}
