package dev.kinbo.sheets.format;

import static dev.kinbo.packing.cutlist.CutList.WIDTH;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.packing.cutlist.CutList;
import dev.kinbo.packing.cutlist.Material;
import dev.kinbo.sheets.instance.Stock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** One reading of a table of sheets and offcuts, in the units of a cut list. */
final class StockTable {
  private static final Column NAME = Column.optional("name", "label", "id", "sheet", "description");
  private static final Column LENGTH = Column.required("length", "height", "l", "len", "h");
  private static final Column COUNT =
      Column.optional(
          "count", "quantity", "qty", "copies", "available", "in stock", "stock", "pcs");
  private static final Column PRICE = Column.optional("price", "cost", "unit price", "unit cost");
  private static final Column MATERIAL = Column.optional("material", "material name", "species");
  private static final Column THICKNESS =
      Column.optional("thickness", "thick", "thk", "t", "depth");
  private static final Column[] COLUMNS = {NAME, WIDTH, LENGTH, COUNT, PRICE, MATERIAL, THICKNESS};
  private static final Set<String> NO_LIMIT = Set.of("", "-1", "unlimited", "inf", "∞", "any");

  private final Source source;
  private final Context context;
  private final Header header;
  private final String unit;
  private final String unitOfThickness;

  StockTable(Source source, CutList list, Context context) {
    this.source = source;
    this.context = context;
    header = source.header(COLUMNS);
    unit = list.unit().isEmpty() ? header.unit(WIDTH, LENGTH) : list.unit();
    if (!unit.equals(list.unit())) {
      context.warn(
          "The cut list states no unit, and is taken to be in %s, as %s is."
              .formatted(unit, source.name()));
    }
    unitOfThickness =
        list.materials().stream()
            .map(Material::thickness)
            .filter(thickness -> thickness.matches("[\\d.]+ \\S+"))
            .map(thickness -> thickness.substring(thickness.indexOf(' ') + 1))
            .filter(SheetSize::isLength)
            .findFirst()
            .orElse("");
  }

  boolean hasPrices() {
    return header.has(PRICE);
  }

  /** The rows that have any sheets. */
  List<Stock> read() {
    List<Stock> stocks = new ArrayList<>();
    int unpriced = 0;
    for (Row row : source.table(COLUMNS)) {
      Stock stock = stock(row);
      if (stock.count() > 0) {
        stocks.add(stock);
        unpriced += hasPrices() && !row.has(PRICE) ? 1 : 0;
      }
    }
    if (stocks.isEmpty()) {
      throw new InputException(
          "There is too little stock: " + source.name() + " has no sheets. Add a row with some.");
    }
    if (unpriced > 0) {
      context.warn(
          "%s: rows with no price are taken to be free (%s of them). Write 0 there if they are."
              .formatted(source.name(), unpriced));
    }
    if (!hasPrices() && stocks.size() > 1) {
      context.note(
          source.name() + " has no prices, so the fewest sheets are sought, whatever their size.");
    }
    return stocks;
  }

  private Stock stock(Row row) {
    BigDecimal width = row.decimal(WIDTH, unit);
    BigDecimal length = row.decimal(LENGTH, unit);
    if (width.signum() <= 0 || length.signum() <= 0) {
      throw row.error("a sheet needs a width and a length above 0.");
    }
    BigDecimal price =
        row.has(PRICE) ? row.decimal(PRICE) : hasPrices() ? BigDecimal.ZERO : BigDecimal.ONE;
    if (price.signum() < 0) {
      throw row.error("a price cannot be negative. Write 0 for an offcut that costs nothing.");
    }
    int count =
        NO_LIMIT.contains(row.text(COUNT).toLowerCase(Locale.ROOT))
            ? Stock.UNLIMITED
            : row.integer(COUNT, 0, Stock.UNLIMITED);
    Material material = new Material(row.text(MATERIAL), thickness(row));
    return new Stock(row.text(NAME), width, length, count, price, material);
  }

  private String thickness(Row row) {
    try {
      return Material.thicknessOf(row.decimal(THICKNESS, unitOfThickness), unitOfThickness);
    } catch (InputException gaugeOrNone) {
      return row.text(THICKNESS);
    }
  }
}
