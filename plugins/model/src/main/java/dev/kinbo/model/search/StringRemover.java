package dev.kinbo.model.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.SequenceState;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Subset;
import java.util.random.RandomGenerator;

/**
 * Takes a string from each of some parts that come near a random item (Christiaens and Vanden
 * Berghe, 2020).
 */
final class StringRemover {
  /** Longer strings free more room in one list, and leave fewer lists to trade with. */
  private static final int LONGEST_STRING = 10;

  /** The mean length of what a split string spares. More frees room further from the seed. */
  private static final double MEAN_SPARED = 10;

  /** One removal in so many tries to cross two lists. More often crowds out the plain ones. */
  private static final int CROSSING_ODDS = 3;

  private final ModelState state;
  private final RandomGenerator random;
  private final Remover remover;

  /** The parts that have lost a string in this removal, and the position where each did. */
  private final Subset ruined;

  private final int[] gapOf;

  StringRemover(Search<?> search) {
    state = search.state(ModelState.class);
    random = search.random();
    remover = new Remover(search);
    ruined = new Subset(state.parts());
    gapOf = new int[state.parts()];
  }

  void removeShare(double share) {
    remove(remover.countFor(share));
  }

  void remove(int count) {
    int left = count;
    for (int rounds = 1 + count; left > 0 && rounds > 0 && remover.anyIsPlaced(); rounds--) {
      ruined.clear();
      int seed = remover.randomPlaced();
      left -= removeString(seed, left);
      for (int rank = 0; rank < state.nearCount() && left > 0; rank++) {
        int near = state.near(seed, rank);
        int part = state.partOf(near);
        if (part != NONE && !ruined.contains(part) && !state.isFrozen(near)) {
          left -= removeString(near, left);
        }
      }
      if (ruined.size() > 1
          && state instanceof SequenceState lists
          && random.nextInt(CROSSING_ODDS) == 0) {
        crossTwo(lists);
      }
      if (count < state.nearCount()) {
        return; // A second region, far from the first, would only add noise to a small step.
      }
    }
  }

  /** Takes a string that holds an item, half the time sparing its middle. Returns its length. */
  private int removeString(int item, int most) {
    Items list = state.part(state.partOf(item));
    int length = 1 + random.nextInt(Math.min(Math.min(LONGEST_STRING, most + 1), list.size()));
    int spared =
        length > 1 && random.nextBoolean()
            ? Math.min(list.size() - length, 1 + (int) (MEAN_SPARED * random.nextExponential()))
            : 0;
    int span = length + spared;
    int position = state.positionOf(item);
    int from =
        random.nextInt(
            Math.max(0, position - span + 1), Math.min(position, list.size() - span) + 1);
    int sparedFrom = spared > 0 ? from + random.nextInt(1, length) : from;
    removeRange(list, sparedFrom + spared, from + span);
    removeRange(list, from, sparedFrom);
    ruined.add(list.part());
    gapOf[list.part()] = from;
    return length;
  }

  private void removeRange(Items list, int from, int to) {
    if (state instanceof SequenceState lists) {
      lists.removeRange(list.part(), from, to);
    } else {
      for (int position = to - 1; position >= from; position--) {
        remover.remove(list.get(position));
      }
    }
  }

  /**
   * Exchanges the tails of two lists at their gaps, if that pays. No insertion can move a long
   * tail, and only now do the lists have the room for it.
   */
  private void crossTwo(SequenceState lists) {
    int rank = random.nextInt(ruined.size());
    int list = ruined.get(rank);
    int other = ruined.get((rank + random.nextInt(1, ruined.size())) % ruined.size());
    int end = lists.part(list).size();
    int otherEnd = lists.part(other).size();
    // Where a list's direction does not matter, either end can be its tail.
    if (random.nextBoolean() && lists.proposeReversal(other, 0, otherEnd) && lists.delta(1) <= 0) {
      lists.apply();
      gapOf[other] = otherEnd - gapOf[other];
    }
    if (lists.proposeExchange(list, gapOf[list], end, other, gapOf[other], otherEnd, false)
        && lists.delta(0) < 0) {
      lists.apply();
    }
  }
}
