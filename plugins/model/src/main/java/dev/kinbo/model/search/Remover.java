package dev.kinbo.model.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.Subset;
import java.util.random.RandomGenerator;

/** The ways of taking items out of a solution. Those that pins hold in place stay. */
final class Remover {
  /** Longer strings free more room in one list, and leave fewer lists to trade with. */
  private static final int LONGEST_STRING = 10;

  private final ModelState state;
  private final RandomGenerator random;

  /** The parts that have lost a string in this removal. */
  private final Subset ruined;

  Remover(Search<?> search) {
    state = search.state(ModelState.class);
    random = search.random();
    ruined = new Subset(state.parts());
  }

  /** The number of items in a share of all, rounded at random. One alone could only move. */
  int countFor(double share) {
    return Math.max(2, (int) (share * state.items() + random.nextDouble()));
  }

  /** Takes out an item, and says whether it could. */
  boolean remove(int item) {
    boolean allowed = state.proposeRemoval(item);
    if (allowed) {
      state.apply();
    }
    return allowed;
  }

  /** Takes the last of each part first, which moves no other. */
  void removeAll() {
    for (int part = 0; part < state.parts(); part++) {
      for (int position = state.part(part).size() - 1; position >= 0; position--) {
        remove(state.part(part).get(position));
      }
    }
  }

  void removeRandom(int count) {
    for (int left = count; left > 0 && anyIsPlaced(); left--) {
      remove(randomPlaced());
    }
  }

  /** Takes items near a random one, or with no nearness, some of each of a few parts. */
  void removeRelated(int count) {
    if (state.nearCount() == 0) {
      removeFromFewParts(count);
      return;
    }
    int left = count;
    for (int rounds = 1 + count; left > 0 && rounds > 0 && anyIsPlaced(); rounds--) {
      int seed = randomPlaced();
      left -= remove(seed) ? 1 : 0;
      for (int rank = 0; rank < state.nearCount() && left > 0; rank++) {
        left -= remove(state.near(seed, rank)) ? 1 : 0;
      }
    }
  }

  private void removeFromFewParts(int count) {
    int each = 1 + count / random.nextInt(2, 5);
    for (int left = count; left > 0 && anyIsPlaced(); ) {
      Items part = state.part(state.partOf(randomPlaced()));
      for (int taken = 0; taken < each && left > 0 && part.size() > 0; taken++, left--) {
        remove(part.get(random.nextInt(part.size())));
      }
    }
  }

  /**
   * Takes a string from each of some parts that come near a random item (Christiaens and Vanden
   * Berghe, 2020).
   */
  void removeStrings(int count) {
    int left = count;
    for (int rounds = 1 + count; left > 0 && rounds > 0 && anyIsPlaced(); rounds--) {
      ruined.clear();
      int seed = randomPlaced();
      left -= removeString(seed, left);
      for (int rank = 0; rank < state.nearCount() && left > 0; rank++) {
        int near = state.near(seed, rank);
        if (state.partOf(near) != NONE && !ruined.contains(state.partOf(near))) {
          left -= removeString(near, left);
        }
      }
      if (count < state.nearCount()) {
        return; // A second region, far from the first, would only add noise to a small step.
      }
    }
  }

  /**
   * Takes a string that holds an item, half the time sparing some in its middle. Returns its
   * length.
   */
  private int removeString(int item, int most) {
    Items list = state.part(state.partOf(item));
    ruined.add(list.part());
    int length = 1 + random.nextInt(Math.min(Math.min(LONGEST_STRING, most + 1), list.size()));
    int spared =
        length > 1 && length < list.size() && random.nextBoolean()
            ? 1 + random.nextInt(list.size() - length)
            : 0;
    int span = length + spared;
    int position = state.positionOf(item);
    int from =
        random.nextInt(
            Math.max(0, position - span + 1), Math.min(position, list.size() - span) + 1);
    int sparedFrom = spared > 0 ? from + random.nextInt(1, length) : from;
    for (int at = from + span - 1; at >= from; at--) {
      if (at < sparedFrom || at >= sparedFrom + spared) {
        remove(list.get(at));
      }
    }
    return length;
  }

  private boolean anyIsPlaced() {
    return state.leftOutCount() < state.items();
  }

  private int randomPlaced() {
    return state.itemAtRank(random.nextInt(state.leftOutCount(), state.items()));
  }
}
