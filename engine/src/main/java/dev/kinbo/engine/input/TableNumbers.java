package dev.kinbo.engine.input;

import dev.kinbo.api.Context;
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

  private final Text text;
  private final Delimiter delimiter;
  private final Context context;
  private final DecimalMark given;

  /** The marks that each column's numbers show. Gathered when first needed. */
  private @Nullable Map<Integer, Set<DecimalMark>> shownByColumn;

  private final Set<DecimalMark> shownByTable = EnumSet.noneOf(DecimalMark.class);
  private boolean warned;

  TableNumbers(Text text, Delimiter delimiter, Context context) {
    this.text = text;
    this.delimiter = delimiter;
    this.context = context;
    this.given = context.settings().get(DecimalMark.PARAMETER);
  }

  /** The cell's number, or null if it holds none. */
  @Nullable BigDecimal parse(Cells row, int index) {
    String cell = row.get(index);
    if (given != DecimalMark.AUTO) {
      return Numbers.parse(cell, given);
    }
    return Numbers.isAmbiguous(cell)
        ? Numbers.parse(cell, settle(row, index))
        : Numbers.parse(cell);
  }

  private DecimalMark settle(Cells row, int index) {
    Set<DecimalMark> shown = shownByColumn().getOrDefault(index, shownByTable);
    if (shown.size() == 1) {
      return shown.iterator().next();
    }
    String cell = row.get(index);
    DecimalMark own = cell.indexOf(',') >= 0 ? DecimalMark.COMMA : DecimalMark.POINT;
    if (shown.isEmpty() && own == delimiter.usualMark) {
      return own;
    }
    if (shown.isEmpty() && own == DecimalMark.POINT && delimiter.usualMark == DecimalMark.AUTO) {
      if (!warned) {
        warned = true;
        context.warn(
            "%s, line %s: %s was read with a decimal point. If the point groups thousands, give --set decimal-mark=comma."
                .formatted(text.name(), row.line(), Faults.quote(cell)));
      }
      return own;
    }
    throw Faults.at(text.name(), row.line(), DecimalMark.ambiguity(cell));
  }

  private Map<Integer, Set<DecimalMark>> shownByColumn() {
    if (shownByColumn == null) {
      shownByColumn = new HashMap<>();
      Iterator<Cells> rows = Cells.split(text.name(), text.open(), delimiter);
      for (int seen = 0; seen < EVIDENCE_CELLS && rows.hasNext(); ) {
        Cells row = rows.next();
        for (int index = 0; index < row.values().size(); index++, seen++) {
          DecimalMark mark = Numbers.markShownBy(row.get(index));
          if (mark != DecimalMark.AUTO) {
            shownByTable.add(mark);
            shownByColumn.computeIfAbsent(index, key -> EnumSet.of(mark)).add(mark);
          }
        }
      }
    }
    return shownByColumn;
  }
}
