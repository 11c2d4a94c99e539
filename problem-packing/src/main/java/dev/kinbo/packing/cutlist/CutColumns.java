package dev.kinbo.packing.cutlist;

import static dev.kinbo.packing.cutlist.CutList.WIDTH;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Header;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of one cut list. What some headings mean depends on the others, and on their cells.
 *
 * @param along the size along the stock: the length, or the height
 */
record CutColumns(Column along, Column thickness, Column quantity) {
  static final Column NAME =
      Column.optional("name", "label", "part", "piece", "item", "id", "description");
  static final Column ROTATE =
      Column.optional("rotate", "rotation", "rotatable", "can rotate", "allow rotation", "turn");
  static final Column MATERIAL =
      Column.optional("material", "material name", "material type", "material code", "species");
  static final Column GRAIN =
      Column.optional("grain", "grain direction", "grain dir", "has grain", "grained");
  static final Column ENABLED =
      Column.optional("enabled", "enable", "is enabled", "active", "include", "included");
  static final Column DISABLED =
      Column.optional("disabled", "disable", "inactive", "exclude", "excluded", "skip", "ignore");

  private static final Column LENGTH = Column.required("length", "l", "len");
  private static final Column HEIGHT = Column.required("height", "h");
  private static final Column THICKNESS =
      Column.optional("thickness", "thick", "thk", "t", "depth");
  private static final Column HEIGHT_AS_THICKNESS = Column.optional("thickness", "height", "h");
  private static final Column QUANTITY =
      Column.optional(
          "quantity",
          "qty",
          "count",
          "copies",
          "demand",
          "amount",
          "pcs",
          "pieces",
          "number of parts",
          "no of parts");
  private static final Column NUMBER_AS_QUANTITY =
      Column.optional("quantity", "number", "num", "n");

  /** For a table whose amounts are money. */
  private static final Column QUANTITY_BY_NAME = Column.optional("quantity");

  /** Above this, a "Number" is likelier to be a part number. */
  private static final int LARGEST_NUMBER = 99;

  /** Other tables have an L and a W too, so only the full words are certain. */
  static Match detect(Source source) {
    Column width = Column.required("width", "w");
    Column along = Column.required("length", "height", "h");
    if (source.hasTable(NAME, width, along, QUANTITY, THICKNESS, MATERIAL)) {
      return Match.CERTAIN;
    }
    return source.hasTable(WIDTH, LENGTH) || source.hasTable(WIDTH, HEIGHT)
        ? Match.PLAUSIBLE
        : Match.NO;
  }

  static CutColumns of(Source source, Context context) {
    Column length = optional(LENGTH);
    Column height = optional(HEIGHT);
    Header header = source.header(NAME, WIDTH, length, height, THICKNESS, QUANTITY);
    Column quantity = quantity(source, header, context);
    if (!header.has(length) || !header.has(height)) {
      boolean byHeight =
          header.has(height) || (!header.has(length) && source.hasTable(WIDTH, HEIGHT));
      return new CutColumns(byHeight ? HEIGHT : LENGTH, THICKNESS, quantity);
    }
    boolean thick = header.has(THICKNESS) || header.isChosen(THICKNESS);
    if (header.isChosen(length)
        || (!header.isChosen(height) && isThinnest(header, height, length))) {
      return new CutColumns(LENGTH, thick ? THICKNESS : HEIGHT_AS_THICKNESS, quantity);
    }
    if (!header.isChosen(height)) {
      context.warn(
          "%s has a length, a width and a height. The width and the height were packed. To pack the length, give --column 'length=%s'."
              .formatted(source.name(), header.heading(length)));
    }
    return new CutColumns(HEIGHT, THICKNESS, quantity);
  }

  Column[] all() {
    return new Column[] {
      NAME, WIDTH, along, quantity, thickness, ROTATE, MATERIAL, GRAIN, ENABLED, DISABLED
    };
  }

  /** Whether the height is the least of the three sizes in most rows, as a thickness is. */
  private static boolean isThinnest(Header header, Column height, Column length) {
    String unit = header.unit(WIDTH, height, length);
    int votes = 0;
    for (Row row : header.preview()) {
      try {
        BigDecimal size = row.decimal(height, unit);
        boolean least =
            size.compareTo(row.decimal(length, unit)) < 0
                && size.compareTo(row.decimal(WIDTH, unit)) <= 0;
        votes += least ? 1 : -1;
      } catch (InputException noSize) {
        // Reading will report it, if that cell is needed.
      }
    }
    return votes > 0;
  }

  private static Column quantity(Source source, Header header, Context context) {
    if (header.has(QUANTITY) || header.isChosen(QUANTITY)) {
      return header.isChosen(QUANTITY) || !isMoney(header) ? QUANTITY : QUANTITY_BY_NAME;
    }
    Header numbered = source.header(NAME, WIDTH, NUMBER_AS_QUANTITY);
    if (!numbered.has(NUMBER_AS_QUANTITY) || !countsCopies(numbered)) {
      return QUANTITY;
    }
    context.warn(
        "%s: the column '%s' was read as the quantity. If it only numbers the parts, give --column quantity= with no heading."
            .formatted(source.name(), numbered.heading(NUMBER_AS_QUANTITY)));
    return NUMBER_AS_QUANTITY;
  }

  private static boolean isMoney(Header header) {
    return header.unit(QUANTITY).matches("[A-Z]{3}|\\p{Sc}");
  }

  /** Part numbers run in order or lead the row, and quantities are small and do neither. */
  private static boolean countsCopies(Header header) {
    List<Integer> numbers = new ArrayList<>();
    try {
      for (Row row : header.preview()) {
        if (row.has(NUMBER_AS_QUANTITY)) {
          numbers.add(row.integer(NUMBER_AS_QUANTITY, 0, LARGEST_NUMBER));
        }
      }
    } catch (InputException notSmall) {
      return false;
    }
    boolean distinct = numbers.stream().distinct().count() == numbers.size();
    boolean sorted = numbers.stream().sorted().toList().equals(numbers);
    if (header.indexOf(NUMBER_AS_QUANTITY) == 0) {
      return !distinct && !sorted;
    }
    boolean fromStart = IntStream.range(0, numbers.size()).allMatch(i -> numbers.get(i) <= i + 1);
    return !(distinct && (fromStart || (sorted && numbers.size() > 3)));
  }

  private static Column optional(Column column) {
    return new Column(column.headers(), false);
  }
}
