package dev.kinbo.model.cost;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.term.Form;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What each item would add to each group's terms, for the terms that add up over items. Weighted by
 * the penalties, as in a Lagrangian relaxation, it tells which groups suit an item. Immutable.
 */
final class Affinities {
  /** For all objectives together, by item and then group. */
  private final double[][] costs;

  /** The same for each constraint, or null for one that does not add up. */
  private final List<long @Nullable [][]> loads = new ArrayList<>();

  private Affinities(Domain domain) {
    costs = new double[domain.items()][domain.parts()];
  }

  /** The affinities, if the groups differ and every objective adds up in a sample solution. */
  static @Nullable Affinities of(
      List<NamedTerm> objectives, List<NamedTerm> constraints, long scale, Samples samples) {
    Domain domain = samples.domain();
    if (domain.shape().hasLists()
        || domain.interchangeable()
        || (long) domain.items() * domain.parts() > Form.MOST_CELLS) {
      return null;
    }
    Affinities affinities = new Affinities(domain);
    for (NamedTerm term : objectives) {
      long[][] amounts = amountsOf(term, samples);
      if (amounts == null) {
        return null;
      }
      affinities.addCosts(amounts, term.sign() * scale);
    }
    constraints.forEach(term -> affinities.loads.add(amountsOf(term, samples)));
    return affinities;
  }

  private void addCosts(long[][] amounts, long weight) {
    for (int item = 0; item < costs.length; item++) {
      for (int group = 0; group < costs[item].length; group++) {
        costs[item][group] += (double) weight * (double) amounts[item][group];
      }
    }
  }

  private static long @Nullable [][] amountsOf(NamedTerm term, Samples samples) {
    if (!term.form().perPart() || term.greatest()) {
      return null;
    }
    Domain domain = samples.domain();
    long[][] table = new long[domain.items()][domain.parts()];
    for (int item = 0; item < table.length; item++) {
      for (int group = 0; group < domain.parts(); group++) {
        table[item][group] = term.valueAlone(domain, item, group);
      }
    }
    return term.addsUp(domain, samples.spread(), (item, group) -> table[item][group])
        ? table
        : null;
  }

  /** The cost of an item in a group, if every unit of every constraint were charged for. */
  double cost(int item, int group, ConstraintCost[] constraints) {
    double cost = costs[item][group];
    for (int index = 0; index < constraints.length; index++) {
      long[][] table = loads.get(index);
      cost += table == null ? 0 : constraints[index].rate(group) * (double) table[item][group];
    }
    return cost;
  }
}
