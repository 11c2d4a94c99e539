package dev.kinbo.model.cost;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.io.Names;
import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A solution judged from scratch, by the model's functions alone. */
public final class Scoring {
  /** What results call the prices of the items that are left out. */
  private static final String LEFT_OUT = "left out";

  private final Domain domain;
  private final Arrangement solution;
  private final Objective objective;
  private final List<String> violations = new ArrayList<>();
  private final Map<String, BigDecimal> terms = new LinkedHashMap<>();

  /** The objective as a search minimizes it. */
  private long cost;

  public Scoring(Domain domain, List<NamedTerm> named, Objective objective, Arrangement solution) {
    this.domain = domain;
    this.objective = objective;
    this.solution = solution;
    boolean complete = scoreItems();
    for (NamedTerm term : named) {
      if (complete || term.reference().perPart()) {
        score(term);
      }
    }
  }

  /** Checks pins and prices what is left out. Says whether every item that must be there is. */
  private boolean scoreItems() {
    String placeWord = domain.shape().placesArePositions() ? "position" : domain.shape().partWord();
    boolean complete = true;
    for (int item = 0; item < domain.items(); item++) {
      int pin = domain.pinOf(item);
      if (solution.partOf(item) != NONE) {
        if (pin != NONE && pin != domain.placeOf(item, solution)) {
          violations.add(
              "item %s is pinned to %s %d".formatted(domain.labelOf(item), placeWord, pin + 1));
        }
      } else if (!domain.isOptional(item)) {
        violations.add("item " + domain.labelOf(item) + " is missing");
        complete = false;
      } else {
        cost = Math.addExact(cost, domain.priceOf(item));
      }
    }
    if (cost != 0) {
      terms.put(LEFT_OUT, objective.toDecimal(cost));
    }
    return complete;
  }

  private void score(NamedTerm term) {
    long[] counts = new long[term.form().perPart() ? solution.parts() : 1];
    Arrays.setAll(counts, part -> countOf(term, part));
    long value =
        term.greatest()
            ? Arrays.stream(counts).max().orElse(0)
            : term.blaming(() -> Arrays.stream(counts).reduce(0, Math::addExact));
    terms.put(term.name(), objective.toDecimal(value));
    if (!term.isConstraint()) {
      cost =
          term.blaming(
              () -> term.sign() < 0 ? Math.subtractExact(cost, value) : Math.addExact(cost, value));
      return;
    }
    boolean located = term.form().perPart() && !domain.shape().placesArePositions();
    for (int part = 0; part < counts.length; part++) {
      if (counts[part] > 0) {
        violations.add(
            "'%s' is broken by %s%s"
                .formatted(
                    term.name(),
                    objective.toDecimal(counts[part]).toPlainString(),
                    located ? " in " + describe(part) : ""));
      }
    }
  }

  /** What a part counts: its value, or for a constraint its violation. */
  private long countOf(NamedTerm term, int part) {
    long value = term.checked(term.valueOf(domain, solution, part));
    return term.isConstraint() ? Math.max(0, value - term.limitOf(part)) : value;
  }

  private String describe(int part) {
    int[] items = solution.part(part).toArray();
    String named = items.length == 0 ? "empty" : Names.some(domain.labelsOf(items));
    return "%s %d (%s)".formatted(domain.shape().partWord(), part + 1, named);
  }

  public Verdict verdict() {
    return Verdict.of(objective.signed(cost), violations);
  }

  /** Each objective's value, and each constraint's violation. */
  public Map<String, BigDecimal> terms() {
    return terms;
  }
}
