package dev.kinbo.launcher.console;

import dev.kinbo.api.problem.Verdict;
import java.io.PrintWriter;
import java.util.List;

/** Prints why a solution is not feasible, with the problem's advice. */
public final class Violations {
  /** More tell more, and push the result off the screen. The JSON holds them all. */
  private static final int MOST_VIOLATIONS = 20;

  private Violations() {}

  public static void print(Verdict verdict, PrintWriter out) {
    List<String> violations = verdict.violations();
    violations.stream().limit(MOST_VIOLATIONS).forEach(violation -> out.println("  " + violation));
    if (violations.size() > MOST_VIOLATIONS) {
      out.println("  and " + (violations.size() - MOST_VIOLATIONS) + " more");
    }
    if (!verdict.advice().isEmpty()) {
      out.println(verdict.advice());
    }
  }
}
