package dev.kinbo.model.cost;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.term.Evaluator;
import dev.kinbo.model.term.Form.Talent;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the deltas of many like moves at once, term by term in tight loops. That is several times
 * faster than pricing each, and only the few moves whose bounds are low enough need be priced.
 */
public final class Screening {
  private final SolutionCost costs;
  private final Store store;
  private final ObjectiveCost[] objectives;
  private final ConstraintCost[] constraints;
  private final ConstraintCost[] deferred;
  private final @Nullable Affinities affinities;

  /** The one term that cares where in a list an item goes, if that is minimized. */
  private final @Nullable Evaluator positional;

  private final boolean groups;
  private final int[] oneList = new int[1];
  private final int[] onePosition = new int[1];
  private long[] values = {};
  private long[] otherValues = {};
  private int[] ownParts = {};
  private int[] otherParts = {};

  public Screening(SolutionCost costs, Pricing pricing) {
    this.costs = costs;
    store = costs.store();
    groups = !store.domain().shape().hasLists();
    objectives = costs.objectives;
    constraints = costs.constraints;
    deferred = Stream.of(constraints).filter(Screening::isDeferred).toArray(ConstraintCost[]::new);
    affinities = pricing.affinities;
    List<TermCost> caring =
        Stream.of(costs.termCosts).filter(each -> !each.term.form().can(Talent.SUMS)).toList();
    boolean sole = caring.size() == 1 && caring.get(0).term.role() == NamedTerm.Role.MINIMIZE;
    positional = sole ? caring.get(0).evaluator : null;
  }

  public int cheapestPosition(int item, int list) {
    return positional == null ? Items.NONE : positional.cheapestPosition(item, list);
  }

  public boolean hasLinearCosts() {
    return affinities != null;
  }

  public double linearCost(int item, int group) {
    return affinities == null ? 0 : affinities.cost(item, group, constraints);
  }

  /**
   * Fills in the terms' bound for putting an item in each place, and says whether the least bounds
   * are the deltas themselves.
   */
  public boolean insertions(int item, int[] parts, int[] positions, int count, long[] bounds) {
    prepare(count);
    Arrays.fill(bounds, 0, count, -costs.costOfLeaving(item));
    boolean exact = true;
    for (ObjectiveCost objective : objectives) {
      if (!objective.isBoundedByBuckets()
          || !addInsertions(objective, item, parts, positions, count, bounds)) {
        Arrays.fill(bounds, 0, count, Long.MIN_VALUE);
        return false;
      }
      exact &= !objective.term.greatest();
    }
    for (ConstraintCost constraint : constraints) {
      if (constraint.overloadsAreExact) {
        constraint.addOverloads(item, parts, count, bounds);
      } else if (isDeferred(constraint)) {
        constraint.subtractPenalties(parts, constraint.total() > 0 ? count : 0, bounds);
      } else if (!addInsertions(constraint, item, parts, positions, count, bounds)) {
        constraint.subtractPenalties(parts, count, bounds);
        exact = false;
      }
    }
    if (deferred.length > 0 && count > 0) {
      addDeferred(item, parts, positions, count, bounds);
    }
    return exact;
  }

  /** Adds one term's bounds, and says whether its form could tell them. */
  private boolean addInsertions(
      TermCost cost, int item, int[] parts, int[] positions, int count, long[] bounds) {
    try {
      if (!cost.evaluator.valuesWith(item, parts, positions, count, values)) {
        return false;
      }
    } catch (RuntimeException thrown) {
      throw cost.term.blame(thrown);
    }
    cost.addBounds(parts, values, count, bounds);
    return true;
  }

  /** Such a constraint costs several look-ups, and most places are too dear without it. */
  private static boolean isDeferred(ConstraintCost constraint) {
    return constraint.term.form().can(Talent.INSERTS);
  }

  /** Adds the deferred penalties, but only for the places that could yet be the cheapest. */
  private void addDeferred(int item, int[] parts, int[] positions, int count, long[] bounds) {
    long least = Long.MAX_VALUE;
    for (int index = 0; index < count; index++) {
      if (bounds[index] <= least) {
        bounds[index] += deferredPenalty(item, parts[index], positions[index]);
        least = Math.min(least, bounds[index]);
      }
    }
  }

  private long deferredPenalty(int item, int list, int position) {
    oneList[0] = list;
    onePosition[0] = position;
    long penalty = 0;
    for (ConstraintCost constraint : deferred) {
      try {
        constraint.evaluator.valuesWith(item, oneList, onePosition, 1, values);
        penalty += constraint.penaltyAt(list, values[0]);
      } catch (RuntimeException thrown) {
        throw constraint.term.blame(thrown);
      }
    }
    return penalty;
  }

  /** Fills in the rise in the penalties on sums from putting an item anywhere in each part. */
  public void overloads(int item, int[] parts, int count, long[] penalties) {
    prepare(count);
    Arrays.fill(penalties, 0, count, 0);
    for (ConstraintCost constraint : constraints) {
      if (!constraint.addOverloads(item, parts, count, penalties)
          && constraint.term.form().can(Talent.SUMS)) {
        addInsertions(constraint, item, parts, parts, count, penalties); // A sum reads no position.
      }
    }
  }

  /**
   * Fills in the terms' bound for swaps, or says that one has none. The share of the item's part
   * and that of the other's are apart, unless one array is given for both. Only with no item left
   * out, and not in sequences.
   */
  public boolean swaps(int item, int[] others, int count, long[] own, long[] theirs) {
    prepare(count);
    Arrays.fill(own, 0, count, 0);
    Arrays.fill(theirs, 0, count, 0);
    if (store.leftOut().size() > 0 || !(groups || store.domain().shape().placesArePositions())) {
      return false;
    }
    for (int index = 0; groups && index < count; index++) {
      ownParts[index] = store.partOf(item);
      otherParts[index] = store.partOf(others[index]);
    }
    for (ObjectiveCost objective : objectives) {
      if (objective.term.greatest() || !addSwaps(objective, item, others, count, own, theirs)) {
        return false;
      }
    }
    for (ConstraintCost constraint : constraints) {
      if (!addSwaps(constraint, item, others, count, own, theirs)) {
        constraint.subtractPenalties(ownParts, count, own);
        constraint.subtractPenalties(otherParts, constraint.perPart && groups ? count : 0, theirs);
      }
    }
    return true;
  }

  private boolean addSwaps(
      TermCost cost, int item, int[] others, int count, long[] own, long[] theirs) {
    try {
      if ((cost.perPart && !groups)
          || !cost.evaluator.valuesAfterSwaps(item, others, count, values, otherValues)) {
        return false;
      }
    } catch (RuntimeException thrown) {
      throw cost.term.blame(thrown);
    }
    cost.addBounds(ownParts, values, count, own);
    cost.addBounds(otherParts, otherValues, cost.perPart ? count : 0, theirs);
    return true;
  }

  /** Brings the terms up to date, and makes room for so many moves. */
  private void prepare(int count) {
    costs.fresh();
    if (values.length < count) {
      values = new long[2 * count];
      otherValues = new long[2 * count];
      ownParts = new int[2 * count];
      otherParts = new int[2 * count];
    }
  }
}
