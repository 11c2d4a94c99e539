package dev.kinbo.engine.input;

import com.google.common.base.CharMatcher;
import dev.kinbo.api.Context;
import dev.kinbo.api.io.Names;
import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one table. Most show their own decimal mark. One such as 1,234 does not, and
 * follows its column, or else the table, or else the delimiter.
 */
final class TableNumbers {
  private static final int EVIDENCE_CELLS = 200_000;

  private final Grid grid;
  private final Text text;
  private final Delimiter delimiter;
  private final Context context;
  private final DecimalMark given;

  /** The marks that each column's numbers show. Gathered when first needed. */
  private @Nullable Map<Integer, Set<DecimalMark>> shownByColumn;

  private final Set<DecimalMark> shownByTable = EnumSet.noneOf(DecimalMark.class);
  private boolean warned;

  TableNumbers(Grid grid, Context context) {
    this.grid = grid;
    this.text = grid.text();
    this.delimiter = grid.delimiter();
    this.context = context;
    this.given = context.settings().get(DecimalMark.PARAMETER);
  }

  /** The number in a cell or in a part of it, or null if that is none. */
  @Nullable BigDecimal parse(String cell, Cells row, int index) {
    if (text.isStoredNumber(cell)) {
      return Numbers.parse(cell, DecimalMark.POINT);
    }
    if (given != DecimalMark.AUTO) {
      return Numbers.parse(cell, given);
    }
    return Numbers.isAmbiguous(cell)
        ? Numbers.parse(cell, settle(cell, row, index))
        : Numbers.parse(cell);
  }

  /** The number in a cell of plain digits whose decimal mark is beyond doubt, or else NaN. */
  double parsePlain(CellTexts row, int index) {
    double whole = row.wholeNumber(index);
    int place = Double.isNaN(whole) ? row.markPlace(index) : -1;
    if (place < 0) {
      return whole;
    }
    DecimalMark own = row.charAt(index, place) == ',' ? DecimalMark.COMMA : DecimalMark.POINT;
    boolean mayGroupThousands = row.length(index) - place == 4 && place <= 4;
    boolean sure =
        given == DecimalMark.AUTO ? !mayGroupThousands || isUsual(own, index) : given == own;
    return sure ? row.decimalNumber(index, place) : Double.NaN;
  }

  private boolean isUsual(DecimalMark mark, int index) {
    Set<DecimalMark> shown = shownByColumn().getOrDefault(index, shownByTable);
    return shown.isEmpty()
        ? mark == delimiter.usualMark
        : shown.size() == 1 && shown.contains(mark);
  }

  private DecimalMark settle(String cell, Cells row, int index) {
    Set<DecimalMark> shown = shownByColumn().getOrDefault(index, shownByTable);
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    DecimalMark own = cell.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    if (isUsual(own, index)) {
      return own;
    }
    if (shown.isEmpty() && own == DecimalMark.POINT && delimiter.usualMark == DecimalMark.AUTO) {
      if (!warned) {
        warned = true;
        context.warn(
            "%s, line %s: %s was read with a decimal point. If the point groups thousands, give --set decimal-mark=comma."
                .formatted(text.name(), row.line(), Names.quote(cell)));
      }
      return own;
    }
    throw Faults.at(text.name(), row.line(), DecimalMark.ambiguity(cell));
  }

  private Map<Integer, Set<DecimalMark>> shownByColumn() {
    if (shownByColumn == null) {
      shownByColumn = new HashMap<>();
      Iterator<Cells> rows = grid.rows();
      for (int seen = 0; seen < EVIDENCE_CELLS && rows.hasNext(); ) {
        Cells row = rows.next();
        for (int index = 0; index < row.values().size(); index++, seen++) {
          DecimalMark mark = Numbers.markShownBy(row.get(index));
          if (mark != DecimalMark.AUTO) {
            shownByTable.add(mark);
          } else {
            mark = markBesideUnit(row.get(index));
          }
          if (mark != DecimalMark.AUTO) {
            shownByColumn
                .computeIfAbsent(index, key -> EnumSet.noneOf(DecimalMark.class))
                .add(mark);
          }
        }
      }
    }
    return shownByColumn;
  }

  /** Such a cell speaks only for its column, since it may be a remark. */
  private static DecimalMark markBesideUnit(String cell) {
    boolean marked = cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0;
    return marked && Numbers.isMeasure(cell)
        ? Numbers.markShownBy(CharMatcher.inRange('0', '9').negate().trimFrom(cell))
        : DecimalMark.AUTO;
  }
}
