package dev.kinbo.launcher.console;

import dev.kinbo.api.problem.Verdict;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;

/** Tells why a solution is not feasible, with the problem's advice. */
public final class Violations {
  /** More tell more, and push the result out of sight. */
  private static final int MOST_VIOLATIONS = 20;

  private Violations() {}

  public static void print(Verdict verdict, PrintWriter out) {
    first(verdict).forEach(violation -> out.println("  " + violation));
    if (!verdict.advice().isEmpty()) {
      out.println(verdict.advice());
    }
  }

  /** A line for each of the first violations, and one that counts the rest. */
  public static List<String> first(Verdict verdict) {
    List<String> all = verdict.violations();
    List<String> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_VIOLATIONS)));
    if (shown.size() < all.size()) {
      shown.add("and " + (all.size() - shown.size()) + " more, which the JSON lists");
    }
    return shown;
  }
}
