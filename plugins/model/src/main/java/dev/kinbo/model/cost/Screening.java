package dev.kinbo.model.cost;

import dev.kinbo.model.store.Shape;
import dev.kinbo.model.store.Store;

/**
 * Bounds the deltas of many like moves at once, term by term in tight loops. That is several times
 * faster than pricing each, and only the few moves whose bounds are low enough need be priced.
 */
final class Screening {
  private final Store store;
  private final Account[] accounts;
  private long[] values = {};
  private long[] otherValues = {};
  private int[] ownParts = {};
  private int[] otherParts = {};

  Screening(Store store, Account[] accounts) {
    this.store = store;
    this.accounts = accounts;
  }

  /** Adds each term's bound for putting an item in each place, or says that one has none. */
  boolean insertions(int item, int[] parts, int[] positions, int count, long[] bounds) {
    reserve(count);
    for (Account account : accounts) {
      try {
        if (account.isBoundedByParts()
            && account.evaluator.valuesWith(item, parts, positions, count, values)) {
          account.addBounds(parts, values, count, bounds);
        } else if (account.constraint) {
          account.subtractPenalties(parts, count, bounds);
        } else {
          return false;
        }
      } catch (RuntimeException thrown) {
        throw account.term.blame(thrown);
      }
    }
    return true;
  }

  /** Adds the rise in the penalties on sums from putting an item anywhere in each part. */
  void overloads(int item, int[] parts, int count, long[] penalties) {
    reserve(count);
    for (Account account : accounts) {
      if (account.constraint && account.term.form() instanceof Sum) {
        try {
          account.evaluator.valuesWith(
              item, parts, parts, count, values); // A sum reads no position.
          account.addBounds(parts, values, count, penalties);
        } catch (RuntimeException thrown) {
          throw account.term.blame(thrown);
        }
      }
    }
  }

  /**
   * As {@link #insertions}, for swaps, with the share of the item's part and that of the other's
   * apart. In groups and orders only, and with no item left out.
   */
  boolean swaps(int item, int[] others, int count, long[] own, long[] theirs) {
    reserve(count);
    boolean groups = store.frame().shape() == Shape.GROUPS;
    for (int index = 0; groups && index < count; index++) {
      ownParts[index] = store.partOf(item);
      otherParts[index] = store.partOf(others[index]);
    }
    for (Account account : accounts) {
      boolean perPart = account.term.form().perPart();
      try {
        if (!account.term.greatest()
            && (groups || !perPart)
            && account.evaluator.valuesAfterSwaps(item, others, count, values, otherValues)) {
          account.addBounds(ownParts, values, count, own);
          account.addBounds(otherParts, otherValues, perPart ? count : 0, theirs);
        } else if (account.constraint) {
          account.subtractPenalties(ownParts, count, own);
          account.subtractPenalties(otherParts, perPart && groups ? count : 0, theirs);
        } else {
          return false;
        }
      } catch (RuntimeException thrown) {
        throw account.term.blame(thrown);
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
