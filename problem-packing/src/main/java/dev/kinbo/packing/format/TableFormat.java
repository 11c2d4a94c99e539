package dev.kinbo.packing.format;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.PackingInstance;
import dev.kinbo.packing.Part;
import dev.kinbo.packing.Part.Rotation;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/** A cut list as a table. PackingSolver's {@code items.csv} is one, with the width in a sibling. */
public final class TableFormat extends Format<PackingInstance> {
  private static final Column NAME =
      Column.optional("name", "label", "part", "piece", "item", "id", "description");
  private static final Column WIDTH = Column.required("width", "w");
  private static final Column HEIGHT = Column.required("height", "h", "length");
  private static final Column QUANTITY =
      Column.optional("quantity", "qty", "count", "copies", "demand", "amount", "pcs", "pieces");
  private static final Column ROTATE =
      Column.optional("rotate", "rotation", "rotatable", "can rotate", "allow rotation", "turn");
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?totals?:?|sum:?");
  private static final String ITEMS_ENDING = "items.csv";

  public TableFormat() {
    super(
        "packing-table",
        "A table of pieces: width, height, and optionally name, quantity and rotate",
        PackingInstance.class);
  }

  @Override
  public Match detect(Source source) {
    return source.hasTable(WIDTH, HEIGHT) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public PackingInstance read(Source source, Context context) {
    CutList parts = new CutList();
    int rows = 0;
    int unwanted = 0;
    for (Row row : source.table(NAME, WIDTH, HEIGHT, QUANTITY, ROTATE)) {
      rows++;
      String name = row.has(NAME) ? row.text(NAME) : Integer.toString(rows);
      if (TOTAL.matcher(name).matches()) {
        throw row.error("'" + name + "' looks like a sum, not a piece. Delete or rename the row.");
      }
      int quantity = row.has(QUANTITY) ? row.integer(QUANTITY, 0, PackingInstance.MAX_PIECES) : 1;
      unwanted += quantity == 0 ? 1 : 0;
      parts.add(
          new Part(name, row.decimal(WIDTH), row.decimal(HEIGHT), quantity, rotation(row)),
          row::error);
    }
    if (unwanted > 0) {
      context.note("Rows with a quantity of 0, and so nothing to place: " + unwanted + ".");
    }
    BigDecimal width = bins(source).map(bins -> binWidth(bins, context)).orElse(BigDecimal.ZERO);
    return parts.toInstance(source.name(), width);
  }

  private static Rotation rotation(Row row) {
    if (!row.has(ROTATE)) {
      return Rotation.UNSTATED;
    }
    return row.flag(ROTATE) ? Rotation.ALLOWED : Rotation.FORBIDDEN;
  }

  private static Optional<Source> bins(Source items) {
    String name = items.name();
    return name.endsWith(ITEMS_ENDING)
        ? items.sibling(name.substring(0, name.length() - ITEMS_ENDING.length()) + "bins.csv")
        : Optional.empty();
  }

  private static BigDecimal binWidth(Source bins, Context context) {
    BigDecimal width = BigDecimal.ZERO;
    for (Row row : bins.table(WIDTH)) {
      if (width.signum() != 0 && width.compareTo(row.decimal(WIDTH)) != 0) {
        throw row.error("the bins differ in width, and a strip has only one. Keep one bin.");
      }
      width = row.decimal(WIDTH);
    }
    context.note(bins.name() + " gives the strip's width as " + width.toPlainString() + ".");
    return width;
  }
}
