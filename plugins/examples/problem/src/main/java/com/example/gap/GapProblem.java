package com.example.gap;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Parameter;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.state.State;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** The generalized assignment problem. A solution lists each job's agent, from 0. */
public final class GapProblem extends Problem<Gap, List<Integer>> {
  private static final Parameter<Boolean> DELTAS =
      Parameter.flag("deltas", true, "Evaluate moves by deltas, not by trying them");

  public GapProblem() {
    super("gap", "The cheapest way to give jobs to agents of limited capacity", Gap.class, DELTAS);
  }

  @Override
  public Objective objective(Gap gap) {
    return Objective.minimize("cost", 0);
  }

  @Override
  public Verdict check(Gap gap, List<Integer> agentOf) {
    long cost = 0;
    long[] loads = new long[gap.agents().size()];
    for (int job = 0; job < gap.jobs(); job++) {
      cost += gap.cost(agentOf.get(job), job);
      loads[agentOf.get(job)] += gap.need(agentOf.get(job), job);
    }
    List<String> violations = new ArrayList<>();
    for (int agent = 0; agent < loads.length; agent++) {
      if (loads[agent] > gap.capacity(agent)) {
        violations.add(
            "Agent %d has a load of %d, but a capacity of %d."
                .formatted(agent + 1, loads[agent], gap.capacity(agent)));
      }
    }
    return Verdict.of(cost, violations);
  }

  @Override
  public SearchSpace<List<Integer>> searchSpace(Gap gap, Budget budget, Context context) {
    boolean deltas = context.settings().get(DELTAS);
    return new SearchSpace<>() {
      @Override
      public State<List<Integer>> newState() {
        return deltas ? new TrackedAssignment(gap) : new Assignment(gap);
      }

      @Override
      public Recipe recipe(int worker) {
        return Recipe.of("weighting");
      }
    };
  }

  @Override
  public Map<String, Object> toJson(Gap gap, List<Integer> agentOf) {
    return Map.of("agents", agentOf.stream().map(agent -> agent + 1).toList());
  }

  @Override
  public List<Integer> fromJson(Gap gap, Map<String, Object> json) {
    if (!(json.get("agents") instanceof List<?> ids) || ids.size() != gap.jobs()) {
      throw new InputException(
          "\"agents\" must list an agent for each of " + gap.jobs() + " jobs.");
    }
    List<String> known =
        IntStream.rangeClosed(1, gap.agents().size()).mapToObj(String::valueOf).toList();
    List<Integer> agentOf = ids.stream().map(id -> known.indexOf(String.valueOf(id))).toList();
    if (agentOf.contains(-1)) {
      throw new InputException("Agents are numbered from 1 to " + known.size() + ".");
    }
    return agentOf;
  }

  /** Gives each agent 80% of what an even share of the jobs would need on average. */
  @Override
  public void generate(int jobs, RandomGenerator random, Settings settings, Sink sink) {
    int agents = 2 + jobs / 20;
    sink.line("GAP " + agents + " " + jobs);
    for (int agent = 0; agent < agents; agent++) {
      sink.line(String.valueOf(Math.max(25, 12L * jobs / agents)));
      sink.line(random.ints(jobs, 10, 51).mapToObj(String::valueOf).collect(joining(" ")));
      sink.line(random.ints(jobs, 5, 26).mapToObj(String::valueOf).collect(joining(" ")));
    }
  }
}
