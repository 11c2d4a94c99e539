package dev.kinbo.engine.input;

import dev.kinbo.api.io.Unit;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** What a format has taken from a table. Columns are known by their index in a row. */
final class TableUsage {
  /** The columns whose cells were looked at. */
  final BitSet read = new BitSet();

  /** The unit in which the format got a column's numbers, where there was one. */
  final Map<Integer, Unit> units = new TreeMap<>();

  /** The columns for which the format named that unit itself. */
  final BitSet converted = new BitSet();

  long rows;
  int mostCells;
  private long lastLine;

  /** Counts a row, once however often the table is read. */
  void count(Cells row) {
    if (row.line() > lastLine) {
      lastLine = row.line();
      rows++;
      mostCells = Math.max(mostCells, row.values().size());
    }
  }
}
