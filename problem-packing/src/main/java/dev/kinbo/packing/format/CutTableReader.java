package dev.kinbo.packing.format;

import static dev.kinbo.packing.format.CutColumns.DISABLED;
import static dev.kinbo.packing.format.CutColumns.ENABLED;
import static dev.kinbo.packing.format.CutColumns.GRAIN;
import static dev.kinbo.packing.format.CutColumns.MATERIAL;
import static dev.kinbo.packing.format.CutColumns.NAME;
import static dev.kinbo.packing.format.CutColumns.ROTATE;
import static dev.kinbo.packing.format.CutColumns.WIDTH;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.CutListFile.Grain;
import dev.kinbo.packing.PackingInstance;
import dev.kinbo.packing.Part;
import dev.kinbo.packing.Part.Rotation;
import java.math.BigDecimal;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** One reading of a table of parts. It knows nothing of what they are to be cut from. */
final class CutTableReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?totals?:?|sum:?");

  private final Source source;
  private final Context context;
  private final CutColumns columns;
  private final Header header;
  private final String unit;
  private final String unitOfThickness;
  private final Map<String, String> materials = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  CutTableReader(Source source, Context context) {
    this.source = source;
    this.context = context;
    columns = CutColumns.of(source, context);
    header = source.header(columns.all());
    unit = header.unit(WIDTH, columns.along());
    unitOfThickness = header.unit(columns.thickness());
  }

  /** The unit of the parts' sizes, or "" if the file states none. */
  String unit() {
    return unit;
  }

  CutList read() {
    Iterable<Row> table = source.table(columns.all());
    boolean enables = holdsFlags(ENABLED);
    boolean disables = holdsFlags(DISABLED);
    CutList parts = new CutList();
    int rows = 0;
    int unwanted = 0;
    int disabled = 0;
    int unmarked = 0;
    for (Row row : table) {
      rows++;
      if ((enables && row.has(ENABLED) && !row.flag(ENABLED)) || (disables && row.flag(DISABLED))) {
        disabled++;
        continue;
      }
      unmarked += enables && !row.has(ENABLED) ? 1 : 0;
      Grain grain = row.has(GRAIN) ? GrainWords.of(row.text(GRAIN)) : Grain.NONE;
      Part part = part(row, rows, grain);
      unwanted += part.quantity() == 0 ? 1 : 0;
      parts.add(new CutList.Entry(part, stock(row), grain), row::error);
    }
    noteRows("Rows with a quantity of 0, and so nothing to place", unwanted);
    noteRows("Rows that are disabled, and so left out", disabled);
    if (unmarked > 0 && unmarked < rows && disabled == 0) {
      context.warn(
          "%s: rows with nothing under '%s' were kept (%s of them). Write no in those to leave out."
              .formatted(source.name(), header.heading(ENABLED), unmarked));
    }
    warnOfUnits();
    return parts;
  }

  private Part part(Row row, int position, Grain grain) {
    String name = row.has(NAME) ? row.text(NAME) : Integer.toString(position);
    if (TOTAL.matcher(name).matches()) {
      throw row.error("'" + name + "' looks like a sum, not a piece. Delete or rename the row.");
    }
    int quantity =
        row.has(columns.quantity())
            ? row.integer(columns.quantity(), 0, PackingInstance.MAX_PIECES)
            : 1;
    BigDecimal width = row.decimal(WIDTH, unit);
    return new Part(
        name, width, row.decimal(columns.along(), unit), quantity, rotation(row, grain));
  }

  private static Rotation rotation(Row row, Grain grain) {
    if (row.has(ROTATE)) {
      return row.flag(ROTATE) ? Rotation.ALLOWED : Rotation.FORBIDDEN;
    }
    return grain == Grain.NONE ? Rotation.UNSTATED : Rotation.FORBIDDEN;
  }

  private Stock stock(Row row) {
    if (!row.has(MATERIAL) && !row.has(columns.thickness())) {
      return Stock.UNSTATED;
    }
    return new Stock(materials.computeIfAbsent(row.text(MATERIAL), first -> first), thickness(row));
  }

  /** Spelled alike for 18, 18.0 and 1.8 cm among millimeters. */
  private String thickness(Row row) {
    try {
      BigDecimal number = row.decimal(columns.thickness(), "");
      return (number.stripTrailingZeros().toPlainString() + " " + unitOfThickness).strip();
    } catch (InputException gauge) {
      return row.text(columns.thickness());
    }
  }

  /** A column with other words in it is left unread, and the user is told so. */
  private boolean holdsFlags(Column column) {
    if (!header.has(column) || header.isChosen(column)) {
      return header.has(column);
    }
    try {
      header.preview().forEach(row -> row.flag(column));
      return true;
    } catch (InputException otherWords) {
      return false;
    }
  }

  private void noteRows(String what, int count) {
    if (count > 0) {
      context.note(what + ": " + count + ".");
    }
  }

  private void warnOfUnits() {
    String across = header.unit(WIDTH);
    String along = header.unit(columns.along());
    if (!across.equals(along)) {
      context.warn(
          "%s gives '%s' %s and '%s' %s. All sizes are taken in %s, as is a setting with no unit."
              .formatted(
                  source.name(),
                  header.heading(WIDTH),
                  across.isEmpty() ? "with no unit" : "in " + across,
                  header.heading(columns.along()),
                  along.isEmpty() ? "with no unit" : "in " + along,
                  unit));
    }
  }
}
