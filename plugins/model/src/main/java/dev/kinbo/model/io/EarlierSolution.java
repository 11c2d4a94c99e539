package dev.kinbo.model.io;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Differences;
import dev.kinbo.model.domain.Completion;
import dev.kinbo.model.domain.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Makes a start of a solution that was saved before the instance changed. */
public final class EarlierSolution {
  private EarlierSolution() {}

  /** Reads what still fits, completes it, and says what changed. */
  public static int[][] adapt(
      Domain domain, Function<SolutionLabels, int[][]> reader, Differences differences) {
    List<String> gone = new ArrayList<>();
    int[][] kept = reader.apply(SolutionLabels.forgiving(domain, gone::add));
    if (!gone.isEmpty() && Arrays.stream(kept).allMatch(part -> part.length == 0)) {
      throw new InputException(
          "none of its items, such as '%s', is in the instance. Give the right instance."
              .formatted(gone.get(0)));
    }
    differences.add("Items that are gone were dropped", gone);
    differences.add(
        "Items that had no place were put in", domain.labelsOf(Completion.missing(domain, kept)));
    return Completion.of(domain, kept);
  }
}
