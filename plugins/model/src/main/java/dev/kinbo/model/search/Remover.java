package dev.kinbo.model.search;

import dev.kinbo.api.search.Search;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.form.Items;
import java.util.random.RandomGenerator;

/** The ways of taking items out of a solution. Those that pins hold in place stay. */
final class Remover {
  /** The draws for an item that is not frozen. They run out only if nearly all are. */
  private static final int MOST_DRAWS = 256;

  private final ModelState state;
  private final RandomGenerator random;

  Remover(Search<?> search) {
    state = search.state(ModelState.class);
    random = search.random();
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

  boolean anyIsPlaced() {
    return state.leftOutCount() < state.items();
  }

  int randomPlaced() {
    int item;
    int draws = 0;
    do {
      item = state.placedItem(random.nextInt(state.items() - state.leftOutCount()));
    } while (state.isFrozen(item) && ++draws < MOST_DRAWS);
    return item;
  }
}
