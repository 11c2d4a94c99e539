package dev.kinbo.engine.input;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A row's cells, with what is needed to find and read them. */
record TableRow(Table table, Cells cells) implements Row {
  /** With the words that spreadsheets write for TRUE and FALSE in some other languages. */
  private static final Set<String> YES =
      Set.of("yes", "y", "true", "t", "1", "on", "x", "ja", "wahr", "oui", "vrai", "sí", "はい");

  private static final Set<String> NO =
      Set.of("no", "n", "false", "f", "0", "off", "nein", "falsch", "non", "faux", "いいえ");

  private static final Set<String> LATITUDES = Set.of("lat", "latitude", "north", "northing");
  private static final Set<String> LONGITUDES =
      Set.of("lon", "lng", "long", "longitude", "east", "easting");

  @Override
  public int size() {
    return cells.values().size();
  }

  @Override
  public String text(int index) {
    if (index >= 0 && index < Limits.ROW_CELLS) {
      table.usage.read.set(index);
    }
    return cells.get(index);
  }

  @Override
  public String text(Column column) {
    return text(table.indexOf(column));
  }

  @Override
  public boolean isNumber(int index) {
    return Numbers.parse(cells.get(index)) != null;
  }

  @Override
  public boolean isMeasure(int index) {
    return Numbers.isMeasure(cells.get(index));
  }

  @Override
  public BigDecimal decimal(int index) {
    BigDecimal number = inColumnsUnit(index);
    if (number == null) {
      throw mustBe("cell " + (index + 1), "a finite number", text(index));
    }
    return number;
  }

  @Override
  public double plainNumber(int index) {
    if (!(cells.values() instanceof CellTexts texts) || index < 0 || index >= texts.size()) {
      return Double.NaN;
    }
    double number = table.header.grid.numbers().parsePlain(texts, index);
    if (Double.isNaN(number) || !table.units.takesAsItIs(index, number)) {
      return Double.NaN;
    }
    if (!table.usage.read.get(index)) {
      table.usage.read.set(index);
    }
    return number;
  }

  @Override
  public BigDecimal decimal(Column column) {
    BigDecimal number = inColumnsUnit(table.indexOf(column));
    if (number == null) {
      throw mustBe(Headings.name(column), "a finite number", text(column));
    }
    return number;
  }

  @Override
  public BigDecimal decimal(Column column, String unit) {
    int index = table.indexOf(column);
    Measure measure = measure(index);
    if (measure == null) {
      throw mustBe(Headings.name(column), "a finite number", text(column));
    }
    Unit own = measure.unit();
    if (own == null) {
      return measure.amount();
    }
    Unit ofColumn = table.units.ofMeasure(index, own);
    if (unit.isEmpty()) {
      return own.convert(measure.amount(), ofColumn);
    }
    Unit wanted = Unit.named(unit).orElse(null);
    if (wanted == null) {
      throw new IllegalArgumentException("There is no unit '" + unit + "'.");
    }
    if (!own.convertsTo(wanted)) {
      throw error(
          "%s is in %s, which cannot be converted to %s. Give it in that unit."
              .formatted(Headings.name(column), own, wanted));
    }
    table.usage.units.put(index, wanted);
    table.usage.converted.set(index);
    return own.convert(measure.amount(), wanted);
  }

  @Override
  public Optional<BigDecimal> numberIn(String part) {
    Angle angle = Angle.parse(part);
    if (angle != null) {
      return Optional.of(angle.degrees());
    }
    return Optional.ofNullable(Numbers.parse(part.strip()))
        .or(
            () ->
                Optional.ofNullable(Measure.parse(part, Numbers::parse))
                    .filter(measure -> measure.unit() == null)
                    .map(Measure::amount));
  }

  @Override
  public int integer(Column column, int min, int max) {
    BigDecimal number = inColumnsUnit(table.indexOf(column));
    if (number == null || !Numbers.isWholeWithin(number, min, max)) {
      throw mustBe(Headings.name(column), Faults.wholeNumber(min, max), text(column));
    }
    return number.intValueExact();
  }

  @Override
  public boolean flag(Column column) {
    String word = text(column).startsWith("-") ? "" : Headings.key(text(column));
    if (!YES.contains(word) && !NO.contains(word) && !text(column).isEmpty()) {
      throw mustBe(Headings.name(column), "yes or no", text(column));
    }
    return YES.contains(word);
  }

  @Override
  public InputException error(String message) {
    return Faults.at(table.file(), cells.line(), message);
  }

  private @Nullable BigDecimal inColumnsUnit(int index) {
    Measure measure = measure(index);
    if (measure == null || measure.unit() == null) {
      return measure == null ? null : measure.amount();
    }
    Unit unit = table.units.ofMeasure(index, measure.unit());
    table.usage.units.put(index, unit);
    return measure.unit().convert(measure.amount(), unit);
  }

  /** The cell's number with its own unit, or else its column's. */
  private @Nullable Measure measure(int index) {
    String cell = text(index);
    TableNumbers numbers = table.header.grid.numbers();
    BigDecimal bare = numbers.parse(cell, cells, index);
    if (bare == null) {
      BigDecimal degrees = degrees(cell, index);
      if (degrees != null) {
        return new Measure(degrees, null);
      }
      Measure measure = Measure.parse(cell, digits -> numbers.parse(digits, cells, index));
      if (measure == null) {
        return null;
      }
      if (measure.unit() != null) {
        table.units.admit(this, index, measure.unit());
        return measure;
      }
      bare = measure.amount();
    }
    return new Measure(bare, table.units.ofBare(this, index, bare));
  }

  private @Nullable BigDecimal degrees(String cell, int index) {
    Angle angle = Angle.parse(cell);
    if (angle == null) {
      return null;
    }
    List<String> names = new ArrayList<>(table.header.spellingsAt(index));
    if (names.isEmpty()) {
      names.addAll(Headings.words(table.header.cells.get(index)));
    }
    boolean latitude = !Collections.disjoint(names, LATITUDES);
    boolean longitude = !Collections.disjoint(names, LONGITUDES);
    if ((latitude && angle.isLongitude()) || (longitude && angle.isLatitude())) {
      throw error(
          "%s is no %s. Are the columns swapped?"
              .formatted(Names.quote(cell), latitude ? "latitude" : "longitude"));
    }
    return latitude || longitude || angle.hasDegreeSign() ? angle.degrees() : null;
  }

  private InputException mustBe(String what, String expected, String cell) {
    String found = cell.isEmpty() ? "but it is empty" : "not " + Names.quote(cell);
    return error(what + " must be " + expected + ", " + found + ".");
  }
}
