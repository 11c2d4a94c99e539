package dev.kinbo.model.cost;

import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.store.Dimensions;
import dev.kinbo.model.store.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What each item would add to each group's terms, for the terms that add up over items. Weighted by
 * the penalties, as in a Lagrangian relaxation, it tells which groups suit an item. Immutable.
 */
public final class Affinities {
  /** For each term, by item and then group; or null for a constraint that does not add up. */
  private final List<long @Nullable [][]> amounts;

  private Affinities(List<long @Nullable [][]> amounts) {
    this.amounts = amounts;
  }

  /** The affinities, if the groups differ and every objective adds up in a sample solution. */
  static Optional<Affinities> of(Dimensions dimensions, List<NamedTerm> terms, Arrangement sample) {
    if (dimensions.shape() != Shape.GROUPS
        || dimensions.interchangeable()
        || (long) dimensions.items() * dimensions.parts() > Form.MOST_CELLS) {
      return Optional.empty();
    }
    List<long @Nullable [][]> amounts = new ArrayList<>();
    for (NamedTerm term : terms) {
      long[][] table =
          term.form().perPart() && !term.greatest() ? amountsOf(term, dimensions, sample) : null;
      if (table == null && !term.isConstraint()) {
        return Optional.empty();
      }
      amounts.add(table);
    }
    return Optional.of(new Affinities(amounts));
  }

  private static long @Nullable [][] amountsOf(
      NamedTerm term, Dimensions dimensions, Arrangement sample) {
    long[][] table = new long[dimensions.items()][dimensions.parts()];
    for (int item = 0; item < table.length; item++) {
      for (int group = 0; group < dimensions.parts(); group++) {
        table[item][group] = term.valueAlone(dimensions, item, group);
      }
    }
    boolean addsUp =
        IntStream.range(0, dimensions.parts())
            .allMatch(group -> term.addsUp(dimensions, sample, group, item -> table[item][group]));
    return addsUp ? table : null;
  }

  /** The cost of an item in a group, if every unit of every constraint were charged for. */
  double cost(int item, int group, TermCost[] termCosts) {
    double cost = 0;
    for (int index = 0; index < termCosts.length; index++) {
      long[][] table = amounts.get(index);
      cost +=
          table == null
              ? 0
              : (double) termCosts[index].weightOf(group) * (double) table[item][group];
    }
    return cost;
  }
}
