package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.format.IncidenceTable.NONE;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetBuilder;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A table with a 1 where a set holds an element. Its lines are the sets, or else the elements. */
public final class IncidenceFormat extends Format<SetInstance> {
  public IncidenceFormat() {
    super(
        "incidence",
        "A table of 0 and 1 for sets and elements",
        SetInstance.class,
        ListedBy.PARAMETER);
  }

  @Override
  public Match detect(Source source) {
    return IncidenceTable.of(source)
        .map(table -> table.isUnmistakable() ? Match.CERTAIN : Match.PLAUSIBLE)
        .orElse(Match.NO);
  }

  @Override
  public SetInstance read(Source source, Context context) {
    IncidenceTable table =
        IncidenceTable.of(source)
            .orElseThrow(
                () ->
                    new InputException(
                        source.name()
                            + " needs a header, a column of names or costs, and a column of 0 and 1 for each element."));
    List<Row> lines = new ArrayList<>();
    Row costLine = null;
    for (Row row : table.body) {
      if (costLine == null && table.isCostLine(row)) {
        costLine = row;
      } else {
        lines.add(row);
      }
    }
    ListedBy layout = context.settings().get(ListedBy.PARAMETER);
    if (costLine != null
        ? layout == ListedBy.COLUMNS
        : layout == ListedBy.ROWS && table.costCell != NONE) {
      throw new InputException(
          source.name() + " shows by its costs which are the sets. Leave out --set layout.");
    }
    boolean linesAreSets = costLine == null && layout != ListedBy.ROWS;
    if (costLine == null && table.costCell == NONE) {
      SetLines.reportNoCost(table.header, table.markCells, source.name(), context);
      if (layout == ListedBy.AUTO) {
        context.note("each line of the table is a set; if it is an element, add --set layout=rows");
      }
    }
    SetBuilder builder = linesAreSets ? bySet(table, lines) : byElement(table, lines, costLine);
    return builder.sensesAssumed().build(context::warn);
  }

  private static SetBuilder bySet(IncidenceTable table, List<Row> lines) {
    SetBuilder builder = new SetBuilder();
    table.markCells.forEach(cell -> builder.addRow(table.headings.get(cell), Sense.PARTITION));
    SetLines sets = new SetLines();
    for (int set = 0; set < lines.size(); set++) {
      Row row = lines.get(set);
      sets.add(
          name(table, row),
          table.costCell == NONE ? BigDecimal.ONE : row.decimal(table.costCell),
          row);
      sets.addTo(builder, set, marked(table, row));
    }
    return builder;
  }

  private static SetBuilder byElement(
      IncidenceTable table, List<Row> lines, @Nullable Row costLine) {
    SetBuilder builder = new SetBuilder();
    for (int line = 0; line < lines.size(); line++) {
      String name = name(table, lines.get(line));
      builder.addRow(name.isEmpty() ? Integer.toString(line + 1) : name, Sense.PARTITION);
    }
    int[][] setsOf = lines.stream().map(row -> marked(table, row)).toArray(int[][]::new);
    int[][] rowsOf = SetMatrix.transpose(setsOf, table.markCells.size());
    SetLines sets = new SetLines();
    for (int set = 0; set < rowsOf.length; set++) {
      int cell = table.markCells.get(set);
      sets.add(
          table.headings.get(cell),
          costLine == null ? BigDecimal.ONE : costLine.decimal(cell),
          lines.get(0));
      sets.addTo(builder, set, rowsOf[set]);
    }
    return builder;
  }

  private static String name(IncidenceTable table, Row row) {
    return table.nameCell == NONE ? "" : row.text(table.nameCell);
  }

  /** Which of the columns of marks have a 1. */
  private static int[] marked(IncidenceTable table, Row row) {
    return IntStream.range(0, table.markCells.size())
        .filter(index -> table.isMarked(row, table.markCells.get(index)))
        .toArray();
  }
}
