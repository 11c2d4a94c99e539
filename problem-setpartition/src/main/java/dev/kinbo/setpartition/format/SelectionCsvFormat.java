package dev.kinbo.setpartition.format;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The chosen sets, in the table that {@link SetTableFormat} reads. */
public final class SelectionCsvFormat extends SelectionFormat {
  private static final Column NAME = new Column(SetLines.NAME.headers(), true);

  public SelectionCsvFormat() {
    super("csv", "The chosen sets, with their costs and elements");
  }

  @Override
  public void write(SetInstance instance, Selection solution, Sink sink) {
    SetMatrix matrix = instance.matrix();
    Objective objective = instance.objective();
    boolean spacedNames =
        IntStream.range(0, matrix.rows())
            .anyMatch(row -> instance.rowId(row).toString().contains(" "));
    sink.row("name", "cost", "elements");
    for (int column : solution.columns()) {
      sink.row(
          instance.columnId(column),
          objective.toDecimal(objective.signed(matrix.cost(column))),
          String.join(spacedNames ? "; " : " ", instance.elementsOf(column)));
    }
  }

  @Override
  List<String> readNames(SetInstance instance, Source source) {
    List<String> names = new ArrayList<>();
    for (Row row : source.table(NAME)) {
      names.add(row.text(NAME));
    }
    return names;
  }
}
