package com.example.workload;

import com.example.workload.Workload.Task;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;
import dev.kinbo.model.form.Items;
import java.util.List;

/** Shares tasks among teams, so that the busiest team has as few hours as possible. */
public final class WorkloadProblem extends ModelProblem<Workload> {
  private static final int TEAMS = 4;

  public WorkloadProblem() {
    super("workload", "Tasks shared evenly among teams", Workload.class);
  }

  @Override
  protected Model model(Workload workload) {
    List<Task> tasks = workload.tasks();
    int share = (tasks.size() + TEAMS - 1) / TEAMS;
    return Model.groups(tasks.size(), TEAMS)
        .names(tasks.stream().map(Task::name).toList())
        .minimize("hours", Term.whole(team -> hours(tasks, team)).greatest())
        .atMost("tasks", team -> team.size(), share + 1);
  }

  /** The whole form. For many tasks, Term.sum is faster: see Kinbo's docs/models.md. */
  private static long hours(List<Task> tasks, Items team) {
    return team.sum(task -> tasks.get(task).hours());
  }
}
