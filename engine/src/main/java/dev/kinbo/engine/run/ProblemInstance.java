package dev.kinbo.engine.run;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.thread.PluginThread;
import java.util.Map;

/** The instance being solved, with its problem and the name that messages give it. */
public record ProblemInstance<I, X>(Problem<I, X> problem, I instance, String name) {
  Objective objective() {
    return problem.objective(instance);
  }

  Verdict check(X solution) {
    return PluginThread.call(() -> problem.check(instance, solution));
  }

  Map<String, Object> toJson(X solution) {
    return PluginThread.call(() -> problem.toJson(instance, solution));
  }

  SearchSpace<X> searchSpace(Budget budget, Context context) {
    return problem.searchSpace(instance, budget, context);
  }
}
