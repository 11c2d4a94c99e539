package dev.kinbo.engine.run;

import dev.kinbo.api.Context;
import dev.kinbo.api.problem.Budget;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.api.problem.SearchSpace;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.thread.Callee;
import java.util.Map;

/** The instance being solved, with its problem and the name that messages give it. */
public record ProblemInstance<I, X>(Problem<I, X> problem, I instance, String name, Callee callee) {
  Objective objective() {
    return problem.objective(instance);
  }

  Verdict check(X solution) {
    return callee.call(() -> problem.check(instance, solution));
  }

  Map<String, Object> toJson(X solution) {
    return callee.call(() -> problem.toJson(instance, solution));
  }

  SearchSpace<X> searchSpace(Budget budget, Context context) {
    return problem.searchSpace(instance, budget, context);
  }
}
