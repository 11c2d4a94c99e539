package dev.kinbo.api.problem;

import java.util.List;

/**
 * The outcome of checking a solution from scratch.
 *
 * @param violations one sentence for each broken constraint; none if the solution is feasible
 * @param advice what the user might try if no feasible solution is found, or ""
 */
public record Verdict(long objective, List<String> violations, String advice) {
  public Verdict {
    violations = List.copyOf(violations);
  }

  public static Verdict of(long objective, List<String> violations) {
    return new Verdict(objective, violations, "");
  }

  public boolean feasible() {
    return violations.isEmpty();
  }
}
