package dev.kinbo.engine.run;

import dev.kinbo.api.search.Neighborhood;
import dev.kinbo.api.search.Operator;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Warns of the neighborhoods that the user expected a finished solve to reach, and it did not. */
final class Coverage {
  private Coverage() {}

  static void warnOfGaps(SolveContext<?> solve, Map<Operator<?>, Tally> tallies) {
    List<String> unverified = new ArrayList<>();
    tallies.forEach(
        (operator, tally) -> {
          if (!(operator instanceof Neighborhood)) {
            return;
          }
          if (tally.scans == 0 && solve.plan.neighborhoods().asksFor(operator.id())) {
            solve.remarks.warn(
                "The %s was asked for, but never scanned: the solve ended first, or its strategy uses no neighborhoods. Try --strategy ils, or --neighborhoods +%s."
                    .formatted(solve.describe(operator), operator.id()));
          }
          if (tally.evaluations == 0 && !tally.dismissed) {
            unverified.add(operator.id());
          }
        });
    if (solve.plan.verify() && !unverified.isEmpty()) {
      solve.remarks.warn(
          "--verify reached no move of these neighborhoods: %s. To check one, name it with --neighborhoods, under --strategy ils."
              .formatted(String.join(", ", unverified)));
    }
  }
}
