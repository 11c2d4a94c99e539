package dev.kinbo.packing.cutlist;

import static dev.kinbo.packing.cutlist.CutColumns.DISABLED;
import static dev.kinbo.packing.cutlist.CutColumns.ENABLED;
import static dev.kinbo.packing.cutlist.CutColumns.GRAIN;
import static dev.kinbo.packing.cutlist.CutColumns.MATERIAL;
import static dev.kinbo.packing.cutlist.CutColumns.NAME;
import static dev.kinbo.packing.cutlist.CutColumns.ROTATE;
import static dev.kinbo.packing.cutlist.CutList.WIDTH;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.cutlist.Part.Rotation;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** One reading of a table of parts. It knows nothing of what they are to be cut from. */
final class CutTableReader {
  private static final Pattern TOTAL = Pattern.compile("(?i)(grand |sub-?)?totals?:?|sum:?");

  /** Slats are seldom this slender, and never all of them. Meters beside millimeters are. */
  private static final BigDecimal SLENDER = BigDecimal.valueOf(150);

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

  CutList read() {
    CutList all = readRows().toCutList(source.name(), unit, BigDecimal.ZERO);
    CutList chosen = MaterialChoice.narrow(all, source.name(), context);
    warnOfTurnedGrain(chosen.parts());
    warnOfSlender(chosen.parts());
    return chosen;
  }

  private PartCollector readRows() {
    Iterable<Row> table = source.table(columns.all());
    boolean enables = holdsFlags(ENABLED);
    boolean disables = holdsFlags(DISABLED);
    PartCollector parts = new PartCollector();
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
      Part part = part(row, rows);
      unwanted += part.quantity() == 0 ? 1 : 0;
      parts.add(part, row::error);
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

  private Part part(Row row, int position) {
    String name = row.has(NAME) ? row.text(NAME) : Integer.toString(position);
    if (TOTAL.matcher(name).matches()) {
      throw row.error("'" + name + "' looks like a sum, not a piece. Delete or rename the row.");
    }
    int quantity =
        row.has(columns.quantity()) ? row.integer(columns.quantity(), 0, CutList.MAX_PIECES) : 1;
    BigDecimal width = row.decimal(WIDTH, unit);
    BigDecimal height = row.decimal(columns.along(), unit);
    Grain grain = row.has(GRAIN) ? Grain.of(row.text(GRAIN)) : Grain.NONE;
    return new Part(name, width, height, quantity, rotation(row, grain), material(row), grain);
  }

  private static Rotation rotation(Row row, Grain grain) {
    if (row.has(ROTATE)) {
      return row.flag(ROTATE) ? Rotation.ALLOWED : Rotation.FORBIDDEN;
    }
    return grain == Grain.NONE ? Rotation.UNSTATED : Rotation.FORBIDDEN;
  }

  private Material material(Row row) {
    if (!row.has(MATERIAL) && !row.has(columns.thickness())) {
      return Material.UNSTATED;
    }
    return new Material(
        materials.computeIfAbsent(row.text(MATERIAL), first -> first), thickness(row));
  }

  /** Spelled alike for 18, 18.0 and 1.8 cm among millimeters. */
  private String thickness(Row row) {
    try {
      return Material.thicknessOf(row.decimal(columns.thickness(), ""), unitOfThickness);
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

  private void warnOfTurnedGrain(List<Part> parts) {
    parts.stream()
        .filter(part -> part.grain() != Grain.NONE && part.rotation() == Rotation.ALLOWED)
        .findFirst()
        .ifPresent(
            part ->
                context.warn(
                    "%s: the %s has a grain, but its row lets it turn. To keep the grain, write no there."
                        .formatted(source.name(), part.describe())));
  }

  private void warnOfSlender(List<Part> parts) {
    if (parts.stream().allMatch(CutTableReader::isSlender)) {
      context.warn(
          "%s: every piece is over %s times as long as it is wide, as is the %s. If the columns differ in unit, say so in their headings, as in (mm)."
              .formatted(source.name(), SLENDER, parts.get(0).describe()));
    }
  }

  private static boolean isSlender(Part part) {
    BigDecimal narrow = part.width().min(part.height());
    return part.width().max(part.height()).compareTo(narrow.multiply(SLENDER)) > 0;
  }
}
