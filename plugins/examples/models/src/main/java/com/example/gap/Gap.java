package com.example.gap;

import dev.kinbo.api.Context;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.io.Tokens;
import dev.kinbo.model.Model;
import dev.kinbo.model.ModelProblem;
import dev.kinbo.model.Term;

/** Generalized assignment: give each job to an agent of limited capacity, at the least cost. */
public final class Gap extends ModelProblem<Gap.Agents> {
  enum Form {
    RUNNING,
    WHOLE
  }

  static final Parameter<Form> FORM =
      Parameter.choice("form", Form.RUNNING, "How the cost is stated");

  @SuppressWarnings("ArrayRecordComponent") // Nothing changes or compares them.
  record Agents(long[][] costs, long[][] needs, long[] capacities, Form form) {}

  public Gap() {
    super("gap", "Generalized assignment", Agents.class, FORM);
  }

  @Override
  protected Model model(Agents agents) {
    return Model.groups(agents.costs[0].length, agents.costs.length)
        .minimize("cost", total(agents.costs, agents.form))
        .atMost("capacity", total(agents.needs, agents.form), agent -> agents.capacities[agent]);
  }

  private static Term total(long[][] amounts, Form form) {
    return form == Form.WHOLE
        ? Term.whole(jobs -> jobs.sum(job -> amounts[jobs.part()][job]))
        : Term.sum((job, agent) -> amounts[agent][job]);
  }

  /**
   * Reads OR-Library's files: agents and jobs, the costs and the needs by agent, the capacities.
   */
  public static final class Reader extends Format<Agents> {
    public Reader() {
      super("gap", "Agents and jobs, then costs, needs and capacities", Agents.class);
    }

    @Override
    public Match detect(Source source) {
      return source.head().matches("\\s*\\d+\\h+\\d+\\s[\\s\\d]+") ? Match.PLAUSIBLE : Match.NO;
    }

    @Override
    public Agents read(Source source, Context context) {
      Tokens in = source.tokens();
      int agents = in.nextInt("the number of agents", 1, 10_000);
      int jobs = in.nextInt("the number of jobs", 1, 1_000_000);
      long[][] costs = in.nextMatrix("a cost", agents, jobs, 0, Integer.MAX_VALUE);
      long[][] needs = in.nextMatrix("a need", agents, jobs, 0, Integer.MAX_VALUE);
      long[] capacities = in.nextMatrix("a capacity", 1, agents, 0, Integer.MAX_VALUE)[0];
      in.requireEnd();
      return new Agents(costs, needs, capacities, context.settings().get(FORM));
    }
  }
}
