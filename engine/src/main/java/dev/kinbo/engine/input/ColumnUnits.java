package dev.kinbo.engine.input;

import static java.util.Objects.requireNonNullElse;

import dev.kinbo.api.io.Names;
import dev.kinbo.api.io.Unit;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The unit of each column of a table: the one that its heading or a row of units states, or else
 * the finest in its first cells. A table with no header has one unit of each kind, as a matrix
 * needs.
 */
final class ColumnUnits {
  /** What a row of units holds under columns that have none. */
  private static final Set<String> FILLERS =
      Set.of("", "text", "na", "none", "no", "nr", "qty", "count", "unit", "units");

  private final MatchedHeader header;
  private final List<String> rowOfUnits;
  private final List<Cells> sample;
  private final Map<Integer, Optional<Unit>> stated = new HashMap<>();
  private final Map<Integer, Unit> shown = new HashMap<>();
  private final Map<Unit.Kind, Unit> byKind = new EnumMap<>(Unit.Kind.class);

  /** The columns in which a number with no unit has been read. */
  private final BitSet bare = new BitSet();

  ColumnUnits(MatchedHeader header, List<String> rowOfUnits, List<Cells> sample) {
    this.header = header;
    this.rowOfUnits = rowOfUnits;
    this.sample = sample;
  }

  /** Whether the first of these rows names units, with numbers under them in the second. */
  static boolean isRowOfUnits(List<Cells> rows) {
    Cells first = rows.get(0);
    int units = 0;
    int others = 0;
    for (int i = 0; i < first.values().size(); i++) {
      String word = unbracketed(first.get(i));
      if (Numbers.parse(word) != null) {
        return false;
      }
      if (isUnitWord(word) && Numbers.isMeasure(rows.get(1).get(i))) {
        units++;
      } else if (!FILLERS.contains(Headings.key(word))) {
        others++;
      }
    }
    return units > 0 ? units >= others : others == 0 && isFilledWithDashes(rows);
  }

  /** The column's unit, as far as the first rows and those read so far tell. */
  @Nullable Unit of(int index) {
    Unit known = stated(index).orElse(shown.get(index));
    return known != null ? known : finestInSample(index, null);
  }

  /** The unit that the heading or the row of units gives. */
  Optional<Unit> stated(int index) {
    if (index < 0 || index >= header.cells.values().size()) {
      return Optional.empty();
    }
    return stated.computeIfAbsent(index, this::findStated);
  }

  /** Whether the unit is known only from a remark in the heading, or from the column's own name. */
  boolean isInHeading(int index) {
    return !shown.containsKey(index) && inRowOfUnits(index) == null;
  }

  /** The unit of a cell that has none of its own, or null. Refuses one among cells that do. */
  @Nullable Unit ofBare(TableRow row, int index, BigDecimal amount) {
    Optional<Unit> unit = stated(index);
    if (unit.isPresent() || amount.signum() <= 0) {
      return unit.orElse(null);
    }
    bare.set(index);
    return shown.isEmpty() ? null : requireAllAlike(row, index);
  }

  /** Takes note of a bare number, unless units are in play and {@link #ofBare} must judge it. */
  boolean takesAsItIs(int index, double amount) {
    if (!shown.isEmpty() || !header.cells.values().isEmpty()) {
      return false;
    }
    if (amount > 0 && !bare.get(index)) {
      bare.set(index);
    }
    return true;
  }

  /** The unit to which a number of this column is converted, once its own has been admitted. */
  Unit ofMeasure(int index, Unit own) {
    return shown.getOrDefault(index, own);
  }

  /** Takes note of a cell's own unit. Refuses one that cannot be converted to its column's. */
  void admit(TableRow row, int index, Unit own) {
    Unit target = stated(index).orElseGet(() -> adopt(index, own));
    shown.put(index, target);
    if (!own.convertsTo(target)) {
      throw row.error(
          "%s is in %s, but its column is in %s. Give them all in one unit."
              .formatted(Names.quote(row.text(index)), own, target));
    }
    if (bare.get(index)) {
      requireAllAlike(row, index);
    }
  }

  /** A lone 5 among prices is a price, but a lone 700 among meters may be millimeters. */
  private @Nullable Unit requireAllAlike(TableRow row, int index) {
    Unit unit = shown.get(index);
    if (unit != null && unit.kind() != Unit.Kind.MONEY) {
      throw row.error(
          "some numbers in the column of %s have a unit, and some have none. Give each its unit, or put that of the bare ones in the heading, as in (%s)."
              .formatted(Names.quote(row.text(index)), unit));
    }
    return unit;
  }

  private Unit adopt(int index, Unit own) {
    if (header.cells.values().isEmpty()) {
      return byKind.computeIfAbsent(
          own.kind(), kind -> requireNonNullElse(finestInSample(-1, own), own));
    }
    Unit known = shown.get(index);
    return known != null ? known : requireNonNullElse(finestInSample(index, own), own);
  }

  /** Of the units in a column, or with -1 in any, that convert to this one or else to the first. */
  private @Nullable Unit finestInSample(int index, @Nullable Unit like) {
    List<Unit> units = new ArrayList<>();
    if (like != null) {
      units.add(like);
    }
    for (Cells row : sample) {
      for (String cell : index < 0 ? row.values() : List.of(row.get(index))) {
        Measure measure = Numbers.parse(cell) != null ? null : Measure.parse(cell, Numbers::parse);
        Unit unit = measure == null ? null : measure.unit();
        if (unit != null && (units.isEmpty() || unit.convertsTo(units.get(0)))) {
          units.add(unit);
        }
      }
    }
    return units.isEmpty() ? null : Measure.finest(units);
  }

  private Optional<Unit> findStated(int index) {
    return Optional.ofNullable(inRowOfUnits(index))
        .or(
            () ->
                Optional.ofNullable(
                    Headings.unit(header.cells.get(index), header.spellingsAt(index))));
  }

  private @Nullable Unit inRowOfUnits(int index) {
    return index < rowOfUnits.size()
        ? Unit.named(unbracketed(rowOfUnits.get(index))).orElse(null)
        : null;
  }

  /** Where no column has a unit, such a row has only dashes above the numbers. */
  private static boolean isFilledWithDashes(List<Cells> rows) {
    return rows.get(0).values().stream().allMatch(cell -> cell.matches("[-–—]*"))
        && rows.get(1).countNumbers() > 0;
  }

  private static boolean isUnitWord(String word) {
    return Unit.named(word).isPresent()
        || (!word.isEmpty() && Measure.isNoUnit(word))
        || word.startsWith("°")
        || Headings.key(word).startsWith("deg");
  }

  private static String unbracketed(String cell) {
    String plain = Headings.fold(cell);
    boolean bracketed =
        (plain.startsWith("(") && plain.endsWith(")"))
            || (plain.startsWith("[") && plain.endsWith("]"));
    return bracketed ? plain.substring(1, plain.length() - 1).strip() : plain;
  }
}
