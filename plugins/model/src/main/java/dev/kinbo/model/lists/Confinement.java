package dev.kinbo.model.lists;

import dev.kinbo.model.store.Store;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** The items and lists that one thread leaves alone, since other threads are changing them. */
public final class Confinement {
  private final Store store;
  private final boolean[] frozenItems;
  private final boolean[] frozenLists;
  private int mostUsedLists = Integer.MAX_VALUE;

  public Confinement(Store store) {
    this.store = store;
    frozenItems = new boolean[store.domain().items()];
    frozenLists = new boolean[store.parts()];
  }

  /** Freezes the other items with their lists, and all but so many of the empty lists. */
  public void confineTo(IntPredicate items, int emptyLists) {
    lift();
    mostUsedLists = store.usedParts().size() + emptyLists;
    for (int item = 0; item < frozenItems.length; item++) {
      frozenItems[item] = !items.test(item);
      if (frozenItems[item] && store.partOf(item) >= 0) {
        frozenLists[store.partOf(item)] = true;
      }
    }
  }

  public void lift() {
    Arrays.fill(frozenItems, false);
    Arrays.fill(frozenLists, false);
    mostUsedLists = Integer.MAX_VALUE;
  }

  public boolean holds() {
    return mostUsedLists != Integer.MAX_VALUE;
  }

  public boolean isFrozen(int item) {
    return frozenItems[item];
  }

  public boolean mayChange(int list) {
    return !frozenLists[list]
        && (store.usedParts().size() < mostUsedLists || store.part(list).size() > 0);
  }
}
