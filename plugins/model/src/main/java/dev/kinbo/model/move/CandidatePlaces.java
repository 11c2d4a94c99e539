package dev.kinbo.model.move;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.model.GroupState;
import dev.kinbo.model.ModelState;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Packed;
import java.util.random.RandomGenerator;

/** The places worth trying for an item: parts, and in lists the gaps before each position. */
public final class CandidatePlaces {
  /** With more groups than this, an item tries only those of its near items, if it has any. */
  private static final int MOST_GROUPS_TRIED = 32;

  /** So many gaps in a row are listed and priced as fast as those beside one near item. */
  private static final int FEW_GAPS_PER_NEAR_ITEM = 4;

  /**
   * Up to so many gaps, finding the cheapest of each list beats listing those beside near items.
   */
  private static final int MOST_GAPS_SCANNED = 300;

  private final ModelState state;
  private final boolean groups;
  private final int nearCount;
  private final int[] parts;
  private final int[] positions;
  private int count;

  /**
   * For each item, and then each part, the call in which the gap before it or its end was listed.
   */
  private final int[] listedIn;

  /** For each list, the call in which it was among those chosen. */
  private final int[] chosenIn;

  private int call;

  /** What {@link #bound} found. */
  public final long[] bounds;

  /** Tries the places beside so many near items, or all places if the model has no nearness. */
  public CandidatePlaces(ModelState state, int nearItems) {
    this.state = state;
    groups = state instanceof GroupState;
    nearCount = Math.min(nearItems, state.nearCount());
    listedIn = new int[state.items() + state.parts()];
    chosenIn = new int[state.parts()];
    parts = new int[listedIn.length + 1];
    positions = new int[parts.length];
    bounds = new long[parts.length];
  }

  public static int part(long place) {
    return Packed.second(place);
  }

  public static int position(long place) {
    return Packed.third(place);
  }

  private static long place(int part, int position) {
    return Packed.of(0, part, position);
  }

  public long get(int index) {
    return place(parts[index], positions[index]);
  }

  /** Proposes to put an item that is left out in a place. */
  public boolean proposeInsertion(int item, long place) {
    return state.proposeInsertion(item, part(place), position(place));
  }

  /** Bounds the delta of inserting an item at each place, and says whether the least are exact. */
  public boolean bound(int item) {
    return state.estimates().boundInsertions(item, parts, positions, count, bounds);
  }

  /** Takes a place off the list, and puts the last in its stead. Returns how many are left. */
  public int remove(int index) {
    parts[index] = parts[--count];
    positions[index] = positions[count];
    return count;
  }

  /** Lists an item's places, and returns how many there are. */
  public int collect(int item) {
    if (!byNearness()) {
      return collectAll(item);
    }
    count = 0;
    call++;
    int endKeys = state.items();
    for (int rank = 0; rank < nearCount; rank++) {
      int near = state.near(item, rank);
      int part = state.partOf(near);
      if (part != NONE && groups) {
        addOnce(endKeys + part, part, 0);
      } else if (part != NONE) {
        addBeside(near);
      }
    }
    addEmptyParts();
    return count;
  }

  /**
   * Lists an item's places in these lists and the empty ones: each list's cheapest if the terms can
   * tell, or else all if they are few, or else the ends and the places beside near items.
   */
  public int collectIn(int item, ItemList lists) {
    count = 0;
    call++;
    int endKeys = state.items();
    int gaps = 0;
    for (int index = 0; index < lists.size(); index++) {
      gaps += state.part(lists.get(index)).size() + 1;
      chosenIn[lists.get(index)] = call;
    }
    if (state.parts() > 1 && gaps <= MOST_GAPS_SCANNED && addCheapest(item, lists)) {
      addEmptyParts();
      return count;
    }
    boolean few = gaps <= FEW_GAPS_PER_NEAR_ITEM * nearCount;
    for (int rank = 0; !few && rank < nearCount; rank++) {
      int near = state.near(item, rank);
      if (state.partOf(near) != NONE && chosenIn[state.partOf(near)] == call) {
        addBeside(near);
      }
    }
    for (int index = 0; index < lists.size(); index++) {
      Items list = state.part(lists.get(index));
      if (few) {
        for (int position = 0; position <= list.size(); position++) {
          add(list.part(), position);
        }
      } else {
        addOnce(list.get(0), list.part(), 0);
        addOnce(endKeys + list.part(), list.part(), list.size());
      }
    }
    addEmptyParts();
    return count;
  }

  /** Adds each list's cheapest gap, and says whether the terms could find those. */
  private boolean addCheapest(int item, ItemList lists) {
    for (int index = 0; index < lists.size(); index++) {
      int position = state.estimates().cheapestPosition(item, lists.get(index));
      if (position == NONE) {
        return false;
      }
      add(lists.get(index), position);
    }
    return true;
  }

  private void addBeside(int item) {
    Items list = state.part(state.partOf(item));
    int next = state.positionOf(item) + 1;
    addOnce(item, list.part(), next - 1);
    addOnce(next < list.size() ? list.get(next) : state.items() + list.part(), list.part(), next);
  }

  /**
   * Lists every place. Those in the item's own list go outward from it, which terms price fastest.
   */
  public int collectAll(int item) {
    count = 0;
    for (int rank = 0; rank < state.usedParts(); rank++) {
      int part = state.usedPart(rank);
      int own = part == state.partOf(item) && !groups ? state.positionOf(item) : 0;
      for (int position = own, last = groups ? 0 : state.part(part).size();
          position <= last;
          position++) {
        add(part, position);
      }
      for (int position = own - 1; position >= 0; position--) {
        add(part, position);
      }
    }
    addEmptyParts();
    return count;
  }

  /** One of the places that {@link #collect} would list, or {@link Items#NONE} for a blank. */
  public long draw(int item, RandomGenerator random) {
    int empty = emptyPartsTried();
    if (groups && !byNearness()) {
      int index = random.nextInt(state.usedParts() + empty);
      int beyondUsed = index - state.usedParts();
      return place(beyondUsed < 0 ? state.usedPart(index) : state.emptyPart(beyondUsed), 0);
    }
    int candidates = byNearness() ? nearCount : state.items();
    int ticket = random.nextInt(candidates + empty);
    if (ticket >= candidates) {
      return place(state.emptyPart(ticket - candidates), 0);
    }
    int other = byNearness() ? state.near(item, ticket) : ticket;
    return state.partOf(other) == NONE
        ? NONE
        : place(state.partOf(other), state.positionOf(other) + (random.nextBoolean() ? 1 : 0));
  }

  private boolean byNearness() {
    return nearCount > 0 && (!groups || state.usedParts() > MOST_GROUPS_TRIED);
  }

  private int emptyPartsTried() {
    int empty = state.parts() - state.usedParts();
    return state.interchangeable() ? Math.min(1, empty) : empty;
  }

  private void addEmptyParts() {
    for (int index = 0; index < emptyPartsTried(); index++) {
      add(state.emptyPart(index), 0);
    }
  }

  /** It writes in any case, since a branch here would be mispredicted half the time. */
  private void addOnce(int key, int part, int position) {
    parts[count] = part;
    positions[count] = position;
    count += (listedIn[key] - call) >>> (Integer.SIZE - 1);
    listedIn[key] = call;
  }

  private void add(int part, int position) {
    parts[count] = part;
    positions[count++] = position;
  }
}
