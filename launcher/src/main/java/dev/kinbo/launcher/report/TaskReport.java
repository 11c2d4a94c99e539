package dev.kinbo.launcher.report;

import dev.kinbo.api.io.Report;
import dev.kinbo.engine.Task;
import java.util.List;
import java.util.function.IntFunction;

/** Takes a problem's report, and makes up tables for a problem that gives none. */
abstract class TaskReport<X> implements Report {
  private final Task<?, X> task;
  private int tables;

  TaskReport(Task<?, X> task) {
    this.task = task;
  }

  /** How many rows of a table to ask for. */
  abstract int rowLimit(boolean first, int rows);

  abstract void add(Table table);

  final void take(X solution) {
    task.report(solution, this);
    if (tables == 0) {
      JsonTables.addTo(this, task.toJson(solution));
    }
  }

  @Override
  public final void table(String title, List<String> headings, int rows, IntFunction<List<?>> row) {
    int limit = rowLimit(tables++ == 0, rows);
    if (rows > 0) {
      add(Table.of(title, headings, rows, row, limit));
    }
  }

  @Override
  public final String unitOf(String column) {
    return task.input().units().getOrDefault(column, "");
  }
}
