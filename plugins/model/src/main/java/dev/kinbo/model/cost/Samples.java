package dev.kinbo.model.cost;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Two solutions with every item, optional or not, from which to tell how the terms behave.
 *
 * @param spread the items dealt to all parts in turn
 * @param crowded the items shuffled into few parts, where most constraints are broken
 */
public record Samples(Domain domain, Arrangement spread, Arrangement crowded) {
  /** The items that are tried alone, which is enough for a median. */
  private static final int MOST_TRIED_ALONE = 200;

  /** A term's values added up without their signs, in the first sample where that is not 0. */
  double size(NamedTerm term) {
    for (Arrangement sample : List.of(spread, crowded)) {
      double size =
          IntStream.range(0, term.form().perPart() ? sample.parts() : 1)
              .mapToDouble(part -> Math.abs((double) term.valueOf(domain, sample, part)))
              .sum();
      if (size > 0) {
        return size;
      }
    }
    return 0;
  }

  /**
   * About what one item adds to a constraint. A load has its median, so that a huge one which
   * stands for "not here" does not dwarf the real ones.
   */
  double typical(NamedTerm term) {
    int items = domain.items();
    int tried = isLimitOnParts(term) ? Math.min(MOST_TRIED_ALONE, items) : 0;
    double[] alone =
        IntStream.range(0, tried)
            .map(turn -> turn * items / tried)
            .mapToDouble(item -> (double) term.valueAlone(domain, item, spread.partOf(item)))
            .filter(value -> value > 0)
            .sorted()
            .toArray();
    double typical = alone.length > 0 ? alone[alone.length / 2] : size(term) / items;
    return typical > 0 ? typical : 1;
  }

  /** For a limit on a term that adds up over items in parts that are alike, what each item adds. */
  long @Nullable [] loads(NamedTerm term) {
    if (!isLimitOnParts(term) || !domain.interchangeable()) {
      return null;
    }
    long[] loads = new long[domain.items()];
    Arrays.setAll(loads, item -> term.valueAlone(domain, item, 0));
    return term.addsUp(domain, crowded, (item, part) -> loads[item]) ? loads : null;
  }

  private static boolean isLimitOnParts(NamedTerm term) {
    return term.role() == NamedTerm.Role.AT_MOST && term.form().perPart();
  }
}
