package com.example.workload;

import com.example.workload.Workload.Task;
import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Row;
import dev.kinbo.api.io.Source;
import java.util.ArrayList;
import java.util.List;

/** Reads a table with a row for each task. */
public final class WorkloadFormat extends Format<Workload> {
  private static final Column TASK = Column.required("task");
  private static final Column HOURS = Column.required("hours");
  private static final Column[] COLUMNS = {TASK, HOURS};

  public WorkloadFormat() {
    super("workload", "A table with a row for each task", Workload.class);
  }

  @Override
  public Match detect(Source source) {
    return source.hasTable(COLUMNS) ? Match.CERTAIN : Match.NO;
  }

  @Override
  public Workload read(Source source, Context context) {
    List<Task> tasks = new ArrayList<>();
    for (Row row : source.table(COLUMNS)) {
      tasks.add(new Task(row.text(TASK), row.integer(HOURS, 0, 1_000_000)));
    }
    if (tasks.isEmpty()) {
      throw new InputException(source.name() + " has no rows below its header.");
    }
    return new Workload(List.copyOf(tasks));
  }
}
