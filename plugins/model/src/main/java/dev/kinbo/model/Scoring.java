package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;
import static java.util.stream.Collectors.joining;

import dev.kinbo.api.problem.Objective;
import dev.kinbo.api.problem.Verdict;
import dev.kinbo.model.cost.NamedTerm;
import dev.kinbo.model.cost.Pricing;
import dev.kinbo.model.store.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A solution judged from scratch, by the model's functions alone. */
final class Scoring {
  /** What results call the prices of the items that are left out. */
  private static final String LEFT_OUT = "left out";

  private static final int MOST_ITEMS_NAMED = 4;

  private final Model model;
  private final Solution solution;
  private final Objective objective;
  private final List<String> violations = new ArrayList<>();
  private final Map<String, BigDecimal> terms = new LinkedHashMap<>();

  /** The objective as a search minimizes it. */
  private long cost;

  Scoring(Model model, Solution solution) {
    this.model = model;
    this.solution = solution;
    objective = objectiveOf(model);
    boolean complete = scoreItems();
    for (NamedTerm term : model.terms) {
      if (complete || term.reference().perPart()) {
        score(term);
      }
    }
  }

  static Objective objectiveOf(Model model) {
    List<NamedTerm> objectives = model.terms.stream().filter(term -> !term.isConstraint()).toList();
    boolean maximized =
        !objectives.isEmpty() && objectives.get(0).role() == NamedTerm.Role.MAXIMIZE;
    String name =
        objectives.size() == 1 && !model.priced
            ? objectives.get(0).name()
            : maximized ? "value" : "cost";
    return new Objective(name, maximized, model.decimals);
  }

  /** Checks pins and prices what is left out. Says whether every item that must be there is. */
  private boolean scoreItems() {
    boolean order = model.dimensions.shape() == Shape.ORDER;
    boolean complete = true;
    for (int item = 0; item < model.dimensions.items(); item++) {
      int pin = model.pins.applyAsInt(item);
      if (solution.partOf(item) != NONE) {
        if (pin != NONE && pin != (order ? solution.positionOf(item) : solution.partOf(item))) {
          violations.add(
              "item %s is pinned to %s %d"
                  .formatted(model.labelOf(item), order ? "position" : model.partWord(), pin + 1));
        }
      } else if (model.priceOf(item) == Pricing.MANDATORY) {
        violations.add("item " + model.labelOf(item) + " is missing");
        complete = false;
      } else {
        cost = Math.addExact(cost, model.priceOf(item));
      }
    }
    if (cost != 0) {
      terms.put(LEFT_OUT, objective.toDecimal(cost));
    }
    return complete;
  }

  private void score(NamedTerm term) {
    long[] counts = term.countsIn(model.dimensions, solution);
    long value = term.combine(counts);
    terms.put(term.name(), objective.toDecimal(value));
    if (!term.isConstraint()) {
      cost = term.addTo(cost, value);
      return;
    }
    boolean located = term.form().perPart() && model.dimensions.shape() != Shape.ORDER;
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

  private String describe(int part) {
    int[] items = solution.part(part).toArray();
    String first =
        Arrays.stream(items)
            .limit(MOST_ITEMS_NAMED)
            .mapToObj(item -> model.labelOf(item).toString())
            .collect(joining(", "));
    String more =
        items.length > MOST_ITEMS_NAMED
            ? " and " + (items.length - MOST_ITEMS_NAMED) + " more"
            : "";
    return "%s %d (%s)"
        .formatted(model.partWord(), part + 1, items.length == 0 ? "empty" : first + more);
  }

  Verdict verdict() {
    return Verdict.of(objective.signed(cost), violations);
  }

  /** Each objective's value, and each constraint's violation. */
  Map<String, BigDecimal> terms() {
    return terms;
  }
}
