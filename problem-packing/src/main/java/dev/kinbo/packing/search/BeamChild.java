package dev.kinbo.packing.search;

/**
 * A beam node as an int: from its parent, close so many valleys, then place an item in the next.
 */
final class BeamChild {
  private static final int ITEM_BITS = 11;
  private static final int CLOSURE_BITS = 5;
  private static final int PARENT_SHIFT = ITEM_BITS + CLOSURE_BITS + 1;

  static final int MAX_ITEMS = 1 << ITEM_BITS;
  static final int MAX_CLOSURES = 1 << CLOSURE_BITS;
  static final int MAX_PARENTS = 1 << (Integer.SIZE - PARENT_SHIFT);

  private BeamChild() {}

  static int of(int parent, int closures, int item, boolean atRight) {
    return parent << PARENT_SHIFT | closures << (ITEM_BITS + 1) | item << 1 | (atRight ? 1 : 0);
  }

  static int parent(int child) {
    return child >>> PARENT_SHIFT;
  }

  static int closures(int child) {
    return (child >>> (ITEM_BITS + 1)) & (MAX_CLOSURES - 1);
  }

  static int item(int child) {
    return (child >>> 1) & (MAX_ITEMS - 1);
  }

  static boolean atRight(int child) {
    return (child & 1) != 0;
  }
}
