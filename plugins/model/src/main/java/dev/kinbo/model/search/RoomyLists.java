package dev.kinbo.model.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.ModelState;
import dev.kinbo.model.store.ItemList;

/** The lists in use that have room for an item, as far as the constraints on sums can tell. */
final class RoomyLists {
  /** With more lists in use than this, only those of the item's near items are looked at. */
  private static final int MOST_LOOKED_AT = 64;

  private final ModelState state;
  private final int[] candidates;
  private final long[] penalties;

  /** At each list plus 1, the call in which it was last listed. */
  private final int[] listedIn;

  private int call;
  private final ItemList roomy = new ItemList(0);
  private long leastPenalty;

  RoomyLists(ModelState state) {
    this.state = state;
    candidates = new int[Math.max(MOST_LOOKED_AT, state.nearCount())];
    penalties = new long[candidates.length];
    listedIn = new int[state.parts() + 1];
  }

  ItemList of(int item) {
    int count = listCandidates(item);
    state.estimates().overloads(item, candidates, count, penalties);
    roomy.reset(0);
    leastPenalty = Long.MAX_VALUE;
    for (int index = 0; index < count; index++) {
      if (penalties[index] <= 0) {
        if (!state.isFrozen(state.part(candidates[index]).get(0))) {
          roomy.add(candidates[index]);
        }
      } else if (penalties[index] < leastPenalty) {
        leastPenalty = penalties[index];
      }
    }
    return roomy;
  }

  /** The least penalty in a list that the last call passed over. */
  long leastPenalty() {
    return leastPenalty;
  }

  private int listCandidates(int item) {
    if (state.usedParts() <= MOST_LOOKED_AT) {
      for (int rank = 0; rank < state.usedParts(); rank++) {
        candidates[rank] = state.usedPart(rank);
      }
      return state.usedParts();
    }
    int count = 0;
    listedIn[NONE + 1] = ++call;
    for (int rank = 0; rank < state.nearCount(); rank++) {
      // It writes in any case, since a branch here would often be mispredicted.
      int list = state.partOf(state.near(item, rank));
      candidates[count] = list;
      count += (listedIn[list + 1] - call) >>> (Integer.SIZE - 1);
      listedIn[list + 1] = call;
    }
    return count;
  }
}
