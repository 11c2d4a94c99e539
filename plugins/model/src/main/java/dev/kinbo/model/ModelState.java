package dev.kinbo.model;

import static dev.kinbo.model.form.Items.NONE;

import dev.kinbo.api.search.MoveSink;
import dev.kinbo.api.search.PlaceChanges;
import dev.kinbo.api.search.Search;
import dev.kinbo.api.state.Changes;
import dev.kinbo.api.state.Penalized;
import dev.kinbo.api.state.State;
import dev.kinbo.model.cost.SolutionCost;
import dev.kinbo.model.domain.Completion;
import dev.kinbo.model.domain.Domain;
import dev.kinbo.model.form.Arrangement;
import dev.kinbo.model.form.Items;
import dev.kinbo.model.lists.Confinement;
import dev.kinbo.model.store.Change;
import dev.kinbo.model.store.ItemList;
import dev.kinbo.model.store.Snapshot;
import dev.kinbo.model.store.Store;
import java.util.function.BiFunction;
import java.util.function.Supplier;

/**
 * One thread's solution of a model. A neighborhood never computes a delta: it proposes a change,
 * and then either {@linkplain #offer offers} it or {@linkplain #apply applies} it. Each method that
 * proposes says whether the change is allowed, and only then may it be used.
 */
public abstract sealed class ModelState implements State<Solution>, Penalized, Arrangement
    permits ListState, GroupState {
  /** A change wakes so many items at each end of the range that it rewrites. */
  private static final int WOKEN_AT_EACH_END = 4;

  final ModelSpace space;
  final Store store;
  final SolutionCost costs;
  final Confinement confinement;
  private final Domain domain;
  private final boolean hasLists;
  private final Changes changes;
  private final Snapshot snapshot;
  private final Estimates estimates;

  ModelState(ModelSpace space, BiFunction<Domain, Store.Watcher, Store> stores) {
    this.space = space;
    domain = space.model.domain;
    hasLists = domain.shape().hasLists();
    changes = new Changes(space.pins.length);
    snapshot = new Snapshot(domain);
    costs =
        new SolutionCost(watcher -> stores.apply(domain, watcher), space.pricing, this::noteChange);
    store = costs.store();
    confinement = new Confinement(store);
    estimates = new Estimates(space, costs);
  }

  // The model

  public final int items() {
    return space.pins.length;
  }

  /** Whether the parts are all alike, so that trying one empty part is enough. */
  public final boolean interchangeable() {
    return domain.interchangeable();
  }

  public final boolean isOptional(int item) {
    return !costs.isMandatory(item);
  }

  /**
   * The position in an order, or else the part, that an item is pinned to; or {@link Items#NONE}.
   */
  public final int pinOf(int item) {
    return space.pins[item];
  }

  /** How many near items each item has listed: 0 if the model has no nearness. */
  public final int nearCount() {
    return space.near[0].length;
  }

  /** An item's near items, the nearest at rank 0. */
  public final int near(int item, int rank) {
    return space.near[item][rank];
  }

  public final Estimates estimates() {
    return estimates;
  }

  // The solution

  @Override
  public final int parts() {
    return store.parts();
  }

  @Override
  public final Items part(int part) {
    return store.part(part);
  }

  @Override
  public final int partOf(int item) {
    return store.partOf(item);
  }

  @Override
  public final int positionOf(int item) {
    return store.positionOf(item);
  }

  /** How many parts are not empty. */
  public final int usedParts() {
    return store.usedParts().size();
  }

  /**
   * One of the parts that are not empty, for an index below {@link #usedParts}, in no set order.
   */
  public final int usedPart(int index) {
    return store.usedParts().get(index);
  }

  /** One of the empty parts, for an index below {@code parts() - usedParts()}. */
  public final int emptyPart(int index) {
    return store.usedParts().get(usedParts() + index);
  }

  public final int leftOutCount() {
    return store.leftOut().size();
  }

  /** One of the items that are left out, for an index below {@link #leftOutCount}. */
  public final int leftOutItem(int index) {
    return store.leftOut().get(index);
  }

  /** One of the items that are in a part, for an index below {@code items() - leftOutCount()}. */
  public final int placedItem(int index) {
    return store.leftOut().get(leftOutCount() + index);
  }

  /**
   * Whether an item's list is another thread's for now, as when {@code lns} divides the lists into
   * regions. A proposal that changes such a list is refused.
   */
  public final boolean isFrozen(int item) {
    return confinement.isFrozen(item);
  }

  // Changes

  /** Proposes to put an item that is left out before a position of a list, or into a group. */
  public abstract boolean proposeInsertion(int item, int part, int position);

  /** Proposes to leave an item out. Unless it is optional, it must soon be inserted again. */
  public abstract boolean proposeRemoval(int item);

  /** Proposes that two items take each other's places. One of them may be left out. */
  public abstract boolean proposeSwap(int first, int second);

  abstract Change proposed();

  /**
   * The proposal's exact change in cost, or {@link Long#MAX_VALUE} if that is at least the cutoff.
   */
  public final long delta(long cutoff) {
    return costs.price(proposed(), cutoff);
  }

  /** Offers the proposal to a sink as a move, and says whether the scan should end. */
  public final boolean offer(long move, MoveSink sink) {
    long delta = delta(sink.cutoff());
    if (delta != Long.MAX_VALUE && costs.violation() > 0 && costs.leadsToFeasible(proposed())) {
      sink.noteFeasible(move, costs.objectiveAfter(proposed()));
    }
    return sink.offer(move, delta);
  }

  public final void apply() {
    proposed().apply();
  }

  /** Says where the proposal takes items, for {@link dev.kinbo.api.search.Moves#describe}. */
  public final void describe(PlaceChanges placeChanges) {
    proposed().describe(placeChanges);
  }

  /** Tells a search what the terms have spent on pricing since the last call. */
  public final void reportWork(Search<?> search) {
    search.addWork(costs.takeWork());
  }

  /** Whether two items may trade places, of which one may be left out if both are optional. */
  final boolean maySwap(int first, int second) {
    int firstPart = partOf(first);
    int secondPart = partOf(second);
    if (firstPart == NONE || secondPart == NONE) {
      int leaving = firstPart == NONE ? second : first;
      int entering = firstPart == NONE ? first : second;
      return firstPart != secondPart && isOptional(leaving) && isOptional(entering);
    }
    return first != second;
  }

  private void noteChange(int part, int from, int to) {
    ItemList list = store.part(part);
    snapshot.noteChange(list, from, to);
    if (nearCount() == 0) {
      changes.addAll();
    } else if (!hasLists) {
      changes.add(list.get(from));
      for (int near : space.near[list.get(from)]) {
        changes.add(near);
      }
    } else {
      wake(list, from - 1, Math.min(to, from + WOKEN_AT_EACH_END));
      wake(list, Math.max(from, to - WOKEN_AT_EACH_END), to + 1);
    }
  }

  private void wake(ItemList list, int from, int to) {
    for (int position = Math.max(0, from); position < Math.min(to, list.size()); position++) {
      changes.add(list.get(position));
    }
  }

  // State

  @Override
  public final long cost() {
    return costs.cost();
  }

  @Override
  public final long objective() {
    return costs.objective();
  }

  @Override
  public final long violation() {
    return costs.violation();
  }

  @Override
  public final long costScale() {
    return space.pricing.scale();
  }

  @Override
  public final long recomputeCost() {
    return costs.recomputeCost();
  }

  @Override
  public final Solution solution() {
    return Solution.within(domain, snapshot.parts(store::partOf, store::positionOf));
  }

  @Override
  public final Supplier<Solution> keep() {
    snapshot.catchUp(store);
    return () -> Solution.within(domain, snapshot.parts());
  }

  /** Items that are missing but not optional are put back, and pinned ones go to their places. */
  @Override
  public final void load(Solution solution) {
    confinement.lift();
    store.replaceAll(Completion.of(domain, solution.parts));
    changes.addAll();
  }

  @Override
  public final void mark() {
    store.journal().mark();
  }

  @Override
  public final void rollback() {
    store.journal().rollback();
  }

  @Override
  public final void commit() {
    store.journal().commit();
  }

  @Override
  public final Changes changes() {
    return changes;
  }

  // Penalized

  @Override
  public final int constraints() {
    return costs.constraints();
  }

  @Override
  public final long violation(int constraint) {
    return costs.violation(constraint);
  }

  @Override
  public final long weight(int constraint) {
    return costs.weight(constraint);
  }

  @Override
  public final void setWeight(int constraint, long weight) {
    costs.setWeight(constraint, weight);
    changes.addAll();
  }
}
