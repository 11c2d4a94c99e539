package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.groups.GroupChain;
import dev.kinbo.model.lists.ListEdit;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Keeps what each item would cost at each place, so that a shift or a swap is priced in constant
 * time. Making a move then costs more, which pays because few of those priced are made.
 *
 * <p>Arrays are indexed by the place plus 1, with zeros at 0 for an item that is left out.
 */
final class PairTable extends PairSums {
  /** The distances and weights as arrays. Immutable. */
  static final class Shared {
    /** The distances from each place, and to each place. They are one array if symmetric. */
    final long[][] from;

    final long[][] to;

    /** For two places, their distances both ways, less the distance of each from itself. */
    final long[][] apart;

    /** The weights of two items in both directions together, if that table is small. */
    final long @Nullable [][] mutual;

    Shared(Domain domain, Relations relations, Table distance) {
      int size = domain.places() + 1;
      from = new long[size][size];
      long[][] transposed = new long[size][size];
      long longest = 0;
      for (int first = 1; first < size; first++) {
        for (int second = 1; second < size; second++) {
          from[first][second] = distance.get(first - 1, second - 1);
          transposed[second][first] = from[first][second];
          longest = Math.max(longest, Math.absExact(from[first][second]));
        }
      }
      if (longest > Long.MAX_VALUE / 8 / Math.max(1, relations.totalWeight)) {
        throw new ArithmeticException();
      }
      to = Arrays.deepEquals(from, transposed) ? from : transposed;
      apart = new long[size][size];
      for (int first = 0; first < size; first++) {
        for (int second = 0; second < size; second++) {
          apart[first][second] =
              from[first][second] + from[second][first] - from[first][first] - from[second][second];
        }
      }
      int items = domain.items();
      mutual = (long) items * items > Form.MOST_CELLS ? null : new long[items][items];
      for (int item = 0; mutual != null && item < items; item++) {
        for (int rank = 0; rank < relations.others[item].length; rank++) {
          mutual[item][relations.others[item][rank]] =
              relations.asFirst[item][rank] + relations.asSecond[item][rank];
        }
      }
    }
  }

  private final Shared shared;
  private final long[][] costAt;

  /** How the distances from and to each place change with the item that is being moved. */
  private final long[] outward;

  private final long[] inward;

  PairTable(Store store, Pairs form, Relations relations, Shared shared) {
    super(store, form, relations, (first, second) -> shared.from[first + 1][second + 1]);
    this.shared = shared;
    outward = new long[shared.from.length];
    inward = new long[shared.from.length];
    costAt = new long[placeOf.length][shared.from.length];
    for (int item = 0; item < costAt.length; item++) {
      for (int place = 0; place < shared.from.length; place++) {
        costAt[item][place] = relations.own[item] * shared.from[place][place];
      }
    }
  }

  @Override
  public long valueAfter(Change change, int index, long ceiling) {
    if (change instanceof ListEdit edit) {
      if (edit.swapped() != NONE) {
        return total + swapDelta(edit.swapped(), edit.swappedWith());
      }
    } else if (change instanceof GroupChain chain && chain.length() == 1) {
      return total + shiftDelta(chain.item(0), chain.target(0));
    } else if (change instanceof GroupChain chain
        && chain.length() == 2
        && chain.target(1) == placeOf[chain.item(0)]) {
      return total + swapDelta(chain.item(0), chain.item(1));
    }
    return super.valueAfter(change, index, ceiling);
  }

  @Override
  public boolean valuesAfterSwaps(int item, int[] others, int count, long[] own, long[] theirs) {
    int p = placeOf[item] + 1;
    long[] costs = costAt[item];
    long[] apart = shared.apart[p];
    long without = total - costs[p];
    for (int index = 0; index < count; index++) {
      int other = others[index];
      int q = placeOf[other] + 1;
      own[index] =
          without
              + costs[q]
              + costAt[other][p]
              - costAt[other][q]
              + mutualWeight(item, other) * apart[q];
    }
    return true;
  }

  private long shiftDelta(int item, int place) {
    return costAt[item][place + 1] - costAt[item][placeOf[item] + 1];
  }

  /** Each of the two shifts takes the other item to stay where it is, which the last term mends. */
  private long swapDelta(int first, int second) {
    int p = placeOf[first] + 1;
    int q = placeOf[second] + 1;
    return costAt[first][q]
        - costAt[first][p]
        + costAt[second][p]
        - costAt[second][q]
        + mutualWeight(first, second) * shared.apart[p][q];
  }

  private long mutualWeight(int first, int second) {
    if (shared.mutual != null) {
      return shared.mutual[first][second];
    }
    int rank = relations.rankOf(first, second);
    return rank < 0 ? 0 : relations.asFirst[first][rank] + relations.asSecond[first][rank];
  }

  @Override
  void catchUp(ItemList items) {
    if (items.size() == 2
        && shared.mutual != null
        && shared.from == shared.to
        && haveSwapped(items.get(0), items.get(1))) {
      swap(items.get(0), items.get(1), shared.mutual);
    } else {
      for (int index = 0; index < items.size(); index++) {
        shift(items.get(index), store.placeOf(items.get(index)));
      }
    }
  }

  private boolean haveSwapped(int first, int second) {
    return placeOf[first] == store.placeOf(second) && placeOf[second] == store.placeOf(first);
  }

  /** Two shifts in one pass, since they change the distances by the same with opposite signs. */
  private void swap(int first, int second, long[][] mutual) {
    total += swapDelta(first, second);
    subtract(shared.from[placeOf[second] + 1], shared.from[placeOf[first] + 1], outward);
    for (int other = 0; other < costAt.length; other++) {
      addMultiple(costAt[other], mutual[first][other] - mutual[second][other], outward);
    }
    placeOf[first] = store.placeOf(first);
    placeOf[second] = store.placeOf(second);
  }

  private void shift(int item, int place) {
    total += shiftDelta(item, place);
    subtract(shared.from[place + 1], shared.from[placeOf[item] + 1], outward);
    subtract(shared.to[place + 1], shared.to[placeOf[item] + 1], inward);
    placeOf[item] = place;
    int[] others = relations.others[item];
    for (int rank = 0; rank < others.length; rank++) {
      long asFirst = relations.asFirst[item][rank];
      long asSecond = relations.asSecond[item][rank];
      if (shared.from == shared.to) {
        addMultiple(costAt[others[rank]], asFirst + asSecond, outward);
      } else {
        addMultiple(costAt[others[rank]], asFirst, outward);
        addMultiple(costAt[others[rank]], asSecond, inward);
      }
    }
  }

  private static void subtract(long[] minuend, long[] subtrahend, long[] difference) {
    for (int place = 0; place < difference.length; place++) {
      difference[place] = minuend[place] - subtrahend[place];
    }
  }

  private void addMultiple(long[] row, long factor, long[] change) {
    if (factor != 0) {
      for (int place = 0; place < row.length; place++) {
        row[place] += factor * change[place];
      }
      work += row.length / 16;
    }
  }
}
