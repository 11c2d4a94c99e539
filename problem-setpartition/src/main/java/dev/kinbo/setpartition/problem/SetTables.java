package dev.kinbo.setpartition.problem;

import dev.kinbo.api.io.Report;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.Sense;
import dev.kinbo.setpartition.SetInstance;
import dev.kinbo.setpartition.SetMatrix;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Lists a selection both ways: each chosen set with its elements, and each element's sets. */
final class SetTables {
  private SetTables() {}

  static void addSets(Report report, SetInstance instance, Selection solution) {
    int[] columns = solution.columns();
    Objective objective = instance.objective();
    String unit = report.unitOf("cost");
    String cost = objective.maximized() ? "Value" : "Cost";
    report.table(
        "Chosen sets",
        List.of("Set", unit.isEmpty() ? cost : cost + " (" + unit + ")", "Elements"),
        columns.length,
        index ->
            List.of(
                instance.columnId(columns[index]),
                objective.toDecimal(objective.signed(instance.matrix().cost(columns[index]))),
                String.join(", ", instance.elementsOf(columns[index]))));
    if (columns.length == 0) {
      report.text("No set is chosen.");
    }
  }

  static void addElements(Report report, SetInstance instance, Selection solution) {
    SetMatrix matrix = instance.matrix();
    Map<Integer, List<String>> setsByRow = new HashMap<>();
    for (int column : solution.columns()) {
      String name = instance.columnId(column).toString();
      for (int row : matrix.rowsOf(column)) {
        setsByRow.computeIfAbsent(row, unused -> new ArrayList<>()).add(name);
      }
    }
    report.table(
        "Where each element is",
        List.of("Element", "In the set", "Fault"),
        matrix.rows(),
        row -> {
          List<String> sets = setsByRow.getOrDefault(row, List.of());
          return List.of(
              instance.rowId(row),
              sets.isEmpty() ? "none" : String.join(", ", sets),
              fault(matrix.sense(row), sets.size()));
        });
  }

  private static String fault(Sense sense, int sets) {
    if (sense.violation(sets) == 0) {
      return "";
    }
    return sets == 0 ? "needs a set" : "in too many";
  }
}
