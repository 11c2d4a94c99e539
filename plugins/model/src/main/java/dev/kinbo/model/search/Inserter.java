package dev.kinbo.model.search;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.Search;
import dev.kinbo.model.ListState;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.SequenceState;
import dev.kinbo.model.move.CandidatePlaces;
import dev.kinbo.model.store.Packed;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** Puts the items that are left out into their cheapest places. */
final class Inserter {
  /** The near items beside which an item is tried. More find better places, and take longer. */
  private static final int NEAR_ITEMS = 24;

  /** Several constraints rule out more of the nearest places. */
  private static final int NEAR_ITEMS_IF_TIGHT = 64;

  /** One place in so many is passed over, so that a greedy repair does not always give the same. */
  private static final int BLINK = 100;

  private final Search<?> search;
  private final ModelState state;
  private final RandomGenerator random;
  private final CandidatePlaces places;

  /** Null unless the places are gaps found by nearness. */
  private final @Nullable RoomyLists roomy;

  private int untilBlink;
  private int ties;

  // What find found: the best place with its delta, and the least delta in any other part.
  private long place;
  long delta;
  long runnerUp;

  Inserter(Search<?> search) {
    this.search = search;
    state = search.state(ModelState.class);
    random = search.random();
    places = new CandidatePlaces(state, state.constraints() > 1 ? NEAR_ITEMS_IF_TIGHT : NEAR_ITEMS);
    roomy = state instanceof ListState && state.nearCount() > 0 ? new RoomyLists(state) : null;
  }

  /** Inserts an item, unless it is optional and costs less left out. */
  void insertIfWorthIt(int item) {
    find(item, false);
    if (delta < 0 || !state.isOptional(item)) {
      insertFound(item);
    }
  }

  void insertFound(int item) {
    if (places.proposeInsertion(item, place)) {
      state.apply();
    }
  }

  /** Says whether there was an empty list that the item could go to. */
  boolean insertIntoEmptyList(int item) {
    boolean allowed =
        state instanceof SequenceState
            && state.usedParts() < state.parts()
            && state.proposeInsertion(item, state.emptyPart(0), 0);
    if (allowed) {
      state.apply();
    }
    return allowed;
  }

  /** Inserts an item with no pricing. */
  void insertAnywhere(int item) {
    place = places.draw(item, random);
    if (place < 0 || !places.proposeInsertion(item, place)) {
      int part = state.pinOf(item) != NONE ? state.pinOf(item) : random.nextInt(state.parts());
      for (int tried = 0; tried < state.parts() && isClosedTo(item, part); tried++) {
        part = (part + 1) % state.parts();
      }
      int position = state.part(part).size();
      while (position > 0 && !state.proposeInsertion(item, part, position)) {
        position--;
      }
      state.proposeInsertion(item, part, position);
    }
    state.apply();
  }

  private boolean isClosedTo(int item, int part) {
    return state instanceof SequenceState && !state.proposeInsertion(item, part, 0);
  }

  /** Finds an item's best place, a random one among equals. The runner-up costs more to find. */
  void find(int item, boolean withRunnerUp) {
    delta = Long.MAX_VALUE;
    runnerUp = Long.MAX_VALUE;
    if (roomy != null) {
      tryPlaces(item, blink(places.collectIn(item, roomy.of(item))), withRunnerUp);
    }
    if (roomy == null || delta > roomy.leastPenalty()) {
      tryPlaces(item, blink(places.collect(item)), withRunnerUp);
    }
    if (delta == Long.MAX_VALUE) {
      tryPlaces(item, places.collectAll(item), withRunnerUp);
    }
    if (delta == Long.MAX_VALUE && state.pinOf(item) != NONE) {
      place =
          Packed.of(0, state.pinOf(item), 0); // Its list is empty, and was not among those tried.
    }
    state.reportWork(search);
  }

  /** Passes over a few of the places listed, and returns how many are left. */
  private int blink(int listed) {
    int count = listed;
    for (; untilBlink < count; untilBlink += 1 + random.nextInt(2 * BLINK)) {
      count = places.remove(untilBlink);
    }
    untilBlink -= count;
    return count;
  }

  private void tryPlaces(int item, int count, boolean withRunnerUp) {
    boolean exact = places.bound(item);
    long[] bounds = places.bounds;
    search.addWork(count);
    // The most promising place comes first, so that its delta spares the pricing of most others.
    int promising = leastOf(bounds, count);
    if (count > 0 && bounds[promising] != Long.MIN_VALUE && bounds[promising] < delta) {
      if (places.proposeInsertion(item, places.get(promising))) {
        consider(promising, exact ? bounds[promising] : price(withRunnerUp));
        if (exact && !withRunnerUp) {
          return;
        }
      }
      bounds[promising] = Long.MAX_VALUE;
    }
    for (int index = 0; index < count; index++) {
      if (bounds[index] < (withRunnerUp ? runnerUp : delta)
          && places.proposeInsertion(item, places.get(index))) {
        consider(index, price(withRunnerUp));
      }
    }
  }

  /** The index of the least bound, a random one among equals. */
  private int leastOf(long[] bounds, int count) {
    // Two passes, since a branch on each new least would often be mispredicted.
    long least = Long.MAX_VALUE;
    for (int index = 0; index < count; index++) {
      least = Math.min(least, bounds[index]);
    }
    int chosen = 0;
    for (int index = 0, equal = 0; index < count; index++) {
      if (bounds[index] == least && (++equal == 1 || random.nextInt(equal) == 0)) {
        chosen = index;
      }
    }
    return chosen;
  }

  private long price(boolean withRunnerUp) {
    long cutoff = withRunnerUp ? runnerUp : delta;
    return state.delta(cutoff == Long.MAX_VALUE ? cutoff : cutoff + 1);
  }

  private void consider(int index, long own) {
    long candidate = places.get(index);
    if (state.parts() == 1 || CandidatePlaces.part(candidate) != CandidatePlaces.part(place)) {
      runnerUp = Math.min(runnerUp, Math.max(own, delta));
    }
    ties = own < delta ? 1 : own == delta ? ties + 1 : ties;
    if (own < delta || (own == delta && own != Long.MAX_VALUE && random.nextInt(ties) == 0)) {
      delta = own;
      place = candidate;
    }
  }
}
