package com.example.labs;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Sink;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.Recipe;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.api.state.State;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;

/** Low-autocorrelation binary sequences. A solution is a string of signs, such as "++-+". */
public final class LabsProblem extends Problem<Labs, String> {
  public LabsProblem() {
    super("labs", "A binary sequence of low autocorrelation", Labs.class);
  }

  static long energy(String signs) {
    long energy = 0;
    for (int lag = 1; lag < signs.length(); lag++) {
      long correlation = 0;
      for (int at = lag; at < signs.length(); at++) {
        correlation += signs.charAt(at) == signs.charAt(at - lag) ? 1 : -1;
      }
      energy += correlation * correlation;
    }
    return energy;
  }

  @Override
  public Objective objective(Labs labs) {
    return Objective.minimize("energy", 0);
  }

  @Override
  public Verdict check(Labs labs, String signs) {
    return Verdict.of(energy(signs), List.of());
  }

  @Override
  public SearchSpace<String> searchSpace(Labs labs, Budget budget, Context context) {
    return new SearchSpace<>() {
      @Override
      public State<String> newState() {
        return new Signs(labs.length());
      }

      @Override
      public Recipe recipe(int worker) {
        return Recipe.of("tabu");
      }
    };
  }

  @Override
  public Map<String, Object> toJson(Labs labs, String signs) {
    return Map.of("signs", signs);
  }

  @Override
  public String fromJson(Labs labs, Map<String, Object> json) {
    if (json.get("signs") instanceof String signs && signs.matches("[+-]{" + labs.length() + "}")) {
      return signs;
    }
    throw new InputException("\"signs\" must be " + labs.length() + " characters, each + or -.");
  }

  @Override
  public void generate(int length, RandomGenerator random, Settings settings, Sink sink) {
    sink.line("LABS " + length);
  }
}
