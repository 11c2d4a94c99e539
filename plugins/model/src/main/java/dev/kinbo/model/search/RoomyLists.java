package dev.kinbo.model.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.ModelState;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Subset;

/** The lists in use that have room for an item, as far as the constraints on sums can tell. */
final class RoomyLists {
  /** With more lists in use than this, only those of the item's near items are looked at. */
  private static final int MOST_LOOKED_AT = 64;

  private final ModelState state;
  private final int[] candidates;
  private final long[] penalties;
  private final Subset nearLists;
  private final ItemList roomy = new ItemList(0);
  private long leastPenalty;

  RoomyLists(ModelState state) {
    this.state = state;
    candidates = new int[Math.max(MOST_LOOKED_AT, state.nearCount())];
    penalties = new long[candidates.length];
    nearLists = new Subset(state.parts());
  }

  ItemList of(int item) {
    int count = listCandidates(item);
    state.overloads(item, candidates, count, penalties);
    roomy.reset(0);
    leastPenalty = Long.MAX_VALUE;
    for (int index = 0; index < count; index++) {
      if (penalties[index] <= 0) {
        roomy.add(candidates[index]);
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
        candidates[rank] = state.partAtRank(rank);
      }
      return state.usedParts();
    }
    nearLists.clear();
    for (int rank = 0; rank < state.nearCount(); rank++) {
      int list = state.partOf(state.near(item, rank));
      if (list != NONE && !nearLists.contains(list)) {
        candidates[nearLists.size()] = list;
        nearLists.add(list);
      }
    }
    return nearLists.size();
  }
}
