package dev.kinbo.model;

import dev.kinbo.api.InputException;
import dev.kinbo.model.cost.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** Makes a start of a solution that was saved before the instance changed. */
final class EarlierSolution {
  private static final int MOST_NAMED = 5;

  private EarlierSolution() {}

  /** Reads what still fits, completes it, and says what changed. */
  static Solution adapt(
      Model model, Function<SolutionLabels, Solution> reader, Consumer<String> changes) {
    List<String> gone = new ArrayList<>();
    Solution kept = reader.apply(SolutionLabels.forgiving(model, gone::add));
    if (!gone.isEmpty() && kept.leftOut().length == model.dimensions.items()) {
      throw new InputException(
          "none of its items, such as '%s', is in the instance. Give the right instance."
              .formatted(gone.get(0)));
    }
    report("Items that are gone were dropped", gone, changes);
    List<String> added =
        Arrays.stream(kept.leftOut())
            .filter(item -> model.priceOf(item) == Pricing.MANDATORY)
            .mapToObj(item -> model.labelOf(item).toString())
            .toList();
    report("Items that had no place were put in", added, changes);
    return SolutionCompletion.solution(model, kept);
  }

  private static void report(String change, List<String> labels, Consumer<String> changes) {
    if (!labels.isEmpty()) {
      int named = Math.min(labels.size(), MOST_NAMED);
      String more = named < labels.size() ? " and " + (labels.size() - named) + " more" : "";
      changes.accept(change + ": " + String.join(", ", labels.subList(0, named)) + more + ".");
    }
  }
}
