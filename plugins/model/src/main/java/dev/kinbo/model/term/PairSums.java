package dev.kinbo.model.term;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.model.form.Table;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Store;
import dev.kinbo.model.store.Subset;
import java.util.Arrays;

/** Prices pairs by going through the related items of each item that moves. */
class PairSums extends Evaluator {
  final Relations relations;
  private final Table distance;

  /** In an order, a change also moves items that it does not name. */
  private final boolean order;

  /**
   * The places that {@code total} is for. They catch up with the store when a value is asked for.
   */
  final int[] placeOf;

  long total;
  private final Subset stale;

  /** The items moved in the change being priced, and where each was. */
  private final ItemList moved = new ItemList(NONE);

  private final ItemList movedFrom = new ItemList(NONE);
  private final PlaceChanges tryMove = this::tryMove;
  private long trialTotal;

  PairSums(Store store, Pairs form, Relations relations, Table distance) {
    super(store, form);
    order = store.domain().shape().placesArePositions();
    this.relations = relations;
    this.distance = distance;
    placeOf = new int[store.domain().items()];
    Arrays.fill(placeOf, NONE);
    stale = new Subset(placeOf.length);
  }

  @Override
  public final long value(int part) {
    moved.reset(NONE);
    int candidates = order ? placeOf.length : stale.size();
    for (int rank = 0; rank < candidates; rank++) {
      if (placeOf[stale.get(rank)] != store.placeOf(stale.get(rank))) {
        moved.add(stale.get(rank));
      }
    }
    stale.clear();
    catchUp(moved);
    return total;
  }

  /** Moves these items to the places that they have in the store. */
  void catchUp(ItemList items) {
    for (int index = 0; index < items.size(); index++) {
      int item = items.get(index);
      total = Math.addExact(total, costAt(item, store.placeOf(item)) - costAt(item, placeOf[item]));
      placeOf[item] = store.placeOf(item);
    }
  }

  @Override
  public long valueAfter(Change change, int index, long ceiling) {
    trialTotal = stale.size() > 0 ? value(0) : total;
    moved.reset(NONE);
    movedFrom.reset(NONE);
    change.describe(tryMove);
    for (int i = 0; i < moved.size(); i++) {
      placeOf[moved.get(i)] = movedFrom.get(i);
    }
    return trialTotal;
  }

  private void tryMove(int item, int from, int to) {
    trialTotal += costAt(item, to) - costAt(item, from);
    placeOf[item] = to;
    moved.add(item);
    movedFrom.add(from);
  }

  /** The cost of the pairs that hold an item, if it stood at a place and the others stayed. */
  private long costAt(int item, int place) {
    if (place == NONE) {
      return 0;
    }
    int[] others = relations.others[item];
    long cost = Math.multiplyExact(relations.own[item], distance.get(place, place));
    for (int rank = 0; rank < others.length; rank++) {
      int there = placeOf[others[rank]];
      if (there != NONE) {
        cost =
            Math.addExact(
                cost,
                Math.multiplyExact(relations.asFirst[item][rank], distance.get(place, there)));
        cost =
            Math.addExact(
                cost,
                Math.multiplyExact(relations.asSecond[item][rank], distance.get(there, place)));
      }
    }
    work += others.length / 4;
    return cost;
  }

  @Override
  public final void leaving(int part, int from, int to) {
    entered(part, from, to);
  }

  @Override
  public final void entered(int part, int from, int to) {
    for (int position = from; position < to; position++) {
      stale.add(store.part(part).get(position));
    }
  }
}
