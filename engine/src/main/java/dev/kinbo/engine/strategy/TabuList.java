package dev.kinbo.engine.strategy;

import dev.kinbo.api.search.Explorer;
import dev.kinbo.api.search.PlaceChanges;

/** Remembers which places elements have left lately, and bars the moves that only go back. */
final class TabuList implements Explorer.Filter {
  /**
   * Pairs of an element and a place are hashed into 2^16 slots. A rare clash bars one move more.
   */
  private static final int SLOT_BITS = 16;

  private final Explorer explorer;
  private final long[] freeAt;
  private final PlaceChanges inspector = this::inspect;
  private final PlaceChanges recorder = this::forbid;
  private long iteration;
  private long aspiration;
  private long admitted;
  private long until;
  private int moved;
  private int returning;

  /** Makes the list of one neighborhood. All lists of a search share their slots. */
  TabuList(Explorer explorer, long[] slots) {
    this.explorer = explorer;
    freeAt = slots;
  }

  static long[] newSlots() {
    return new long[1 << SLOT_BITS];
  }

  /** Whether the neighborhood says where its moves take the elements. */
  boolean knowsPlaces() {
    moved = 0;
    for (int anchor = 0; anchor < explorer.anchors(); anchor++) {
      if (findBest(anchor, Long.MAX_VALUE, 0, Long.MIN_VALUE)) {
        return moved > 0;
      }
    }
    return false;
  }

  /** Finds an anchor's best move that is not tabu now, or whose delta is below the aspiration. */
  boolean findBest(int anchor, long cutoff, long now, long aspirationDelta) {
    iteration = now;
    aspiration = aspirationDelta;
    return explorer.findBest(anchor, cutoff, this);
  }

  /** Bars the undoing of the move just found, up to an iteration. */
  void forbidUndoing(long freeAgainAt) {
    until = freeAgainAt;
    explorer.describe(admitted, recorder);
  }

  @Override
  public boolean admits(long move, long delta) {
    moved = 0;
    returning = 0;
    explorer.describe(move, inspector);
    if (delta >= aspiration && moved > 0 && returning == moved) {
      return false;
    }
    admitted = move;
    return true;
  }

  private void inspect(int element, int from, int to) {
    moved++;
    returning += freeAt[slot(element, to)] > iteration ? 1 : 0;
  }

  private void forbid(int element, int from, int to) {
    freeAt[slot(element, from)] = until;
  }

  private static int slot(int element, int place) {
    long key = ((long) element << Integer.SIZE) + place;
    return (int) ((key * 0x9E3779B97F4A7C15L) >>> (Long.SIZE - SLOT_BITS));
  }
}
