package dev.kinbo.model.cost;

import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Shape;
import dev.kinbo.model.store.Store;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the deltas of many like moves at once, term by term in tight loops. That is several times
 * faster than pricing each, and only the few moves whose bounds are low enough need be priced.
 */
final class Screening {
  private final Store store;
  private final TermCost[] termCosts;
  private final TermCost[] deferred;

  /** The one term that cares where in a list an item goes, if that is an objective of links. */
  private final @Nullable Evaluator links;

  private long[] values = {};
  private long[] otherValues = {};
  private int[] ownParts = {};
  private int[] otherParts = {};

  Screening(Store store, TermCost[] termCosts) {
    this.store = store;
    this.termCosts = termCosts;
    deferred = Arrays.stream(termCosts).filter(Screening::isDeferred).toArray(TermCost[]::new);
    List<TermCost> positional =
        Arrays.stream(termCosts).filter(each -> !(each.term.form() instanceof Sum)).toList();
    NamedTerm only = positional.size() == 1 ? positional.get(0).term : null;
    links =
        only != null && only.form() instanceof Links && only.role() == NamedTerm.Role.MINIMIZE
            ? positional.get(0).evaluator
            : null;
  }

  int cheapestPosition(int item, int list) {
    return links == null ? Items.NONE : links.cheapestPosition(item, list);
  }

  /**
   * Adds each term's bound for putting an item in each place, and says whether the least bounds are
   * the deltas themselves.
   */
  boolean insertions(int item, int[] parts, int[] positions, int count, long[] bounds) {
    reserve(count);
    boolean exact = true;
    for (TermCost termCost : termCosts) {
      try {
        if (termCost.overloadsAreExact) {
          termCost.addOverloads(item, parts, count, bounds);
        } else if (isDeferred(termCost)) {
          termCost.subtractPenalties(parts, termCost.total() > 0 ? count : 0, bounds);
        } else if (termCost.isBoundedByParts()
            && termCost.evaluator.valuesWith(item, parts, positions, count, values)) {
          termCost.addBounds(parts, values, count, bounds);
          exact &= !termCost.term.greatest();
        } else if (termCost.constraint) {
          termCost.subtractPenalties(parts, count, bounds);
          exact = false;
        } else {
          Arrays.fill(bounds, 0, count, Long.MIN_VALUE);
          return false;
        }
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    if (deferred.length > 0 && count > 0) {
      addDeferred(item, parts, positions, count, bounds);
    }
    return exact;
  }

  /** Such a constraint costs several look-ups, and most places are too dear without it. */
  private static boolean isDeferred(TermCost termCost) {
    return termCost.constraint && termCost.term.form() instanceof TwoWay;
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
    long penalty = 0;
    for (TermCost termCost : deferred) {
      try {
        penalty += termCost.penaltyAt(list, termCost.evaluator.valueWith(item, list, position));
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    return penalty;
  }

  /** Adds the rise in the penalties on sums from putting an item anywhere in each part. */
  void overloads(int item, int[] parts, int count, long[] penalties) {
    reserve(count);
    for (TermCost termCost : termCosts) {
      if (!termCost.addOverloads(item, parts, count, penalties)
          && termCost.constraint
          && termCost.term.form() instanceof Sum) {
        try {
          termCost.evaluator.valuesWith(
              item, parts, parts, count, values); // A sum reads no position.
          termCost.addBounds(parts, values, count, penalties);
        } catch (RuntimeException thrown) {
          throw termCost.term.blame(thrown);
        }
      }
    }
  }

  /**
   * Adds each term's bound for swaps, or says that one has none. The share of the item's part and
   * that of the other's are apart. In groups and orders only, and with no item left out.
   */
  boolean swaps(int item, int[] others, int count, long[] own, long[] theirs) {
    reserve(count);
    boolean groups = store.dimensions().shape() == Shape.GROUPS;
    for (int index = 0; groups && index < count; index++) {
      ownParts[index] = store.partOf(item);
      otherParts[index] = store.partOf(others[index]);
    }
    for (TermCost termCost : termCosts) {
      boolean perPart = termCost.term.form().perPart();
      try {
        if (!termCost.term.greatest()
            && (groups || !perPart)
            && termCost.evaluator.valuesAfterSwaps(item, others, count, values, otherValues)) {
          termCost.addBounds(ownParts, values, count, own);
          termCost.addBounds(otherParts, otherValues, perPart ? count : 0, theirs);
        } else if (termCost.constraint) {
          termCost.subtractPenalties(ownParts, count, own);
          termCost.subtractPenalties(otherParts, perPart && groups ? count : 0, theirs);
        } else {
          return false;
        }
      } catch (RuntimeException thrown) {
        throw termCost.term.blame(thrown);
      }
    }
    return true;
  }

  private void reserve(int count) {
    if (values.length < count) {
      values = new long[2 * count];
      otherValues = new long[2 * count];
      ownParts = new int[2 * count];
      otherParts = new int[2 * count];
    }
  }
}
