package dev.kinbo.model;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.model.cost.Pricing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Makes a start of a solution that was saved before the instance changed. */
final class EarlierSolution {

  private EarlierSolution() {}

  /** Reads what still fits, completes it, and says what changed. */
  static Solution adapt(
      Model model, Function<SolutionLabels, Solution> reader, Differences differences) {
    List<String> gone = new ArrayList<>();
    Solution kept = reader.apply(SolutionLabels.forgiving(model, gone::add));
    if (!gone.isEmpty() && kept.leftOut().length == model.dimensions.items()) {
      throw new InputException(
          "none of its items, such as '%s', is in the instance. Give the right instance."
              .formatted(gone.get(0)));
    }
    differences.add("Items that are gone were dropped", gone);
    List<String> added =
        Arrays.stream(kept.leftOut())
            .filter(item -> model.priceOf(item) == Pricing.MANDATORY)
            .mapToObj(item -> model.labelOf(item).toString())
            .toList();
    differences.add("Items that had no place were put in", added);
    return SolutionCompletion.solution(model, kept);
  }
}
