package dev.kinbo.packing.search;

import java.util.Arrays;

/** The nodes of a beam at one depth: distinct partial layouts with equally many pieces. */
final class BeamLevel {
  private final BeamItems items;
  private final int words;

  /** For each node, a bit set of {@link #words} words: the items still to be placed. */
  private final long[] unplaced;

  private final long[] signatures;
  private final double[] areas;
  private final double[] rewards;

  /** The outline of node {@code n} lies from {@code outlineStart[n]} to the next node's start. */
  private long[] outlines = new long[64];

  private final int[] outlineStart;

  /** The nodes' hashes, with open addressing. 0 is an empty slot. */
  private final long[] seen;

  private int size;

  BeamLevel(BeamItems items, int capacity) {
    this.items = items;
    words = (items.count() + Long.SIZE - 1) / Long.SIZE;
    unplaced = new long[capacity * words];
    signatures = new long[capacity];
    areas = new double[capacity];
    rewards = new double[capacity];
    outlineStart = new int[capacity + 1];
    seen = new long[4 * Integer.highestOneBit(capacity)];
  }

  int size() {
    return size;
  }

  void clear() {
    size = 0;
    Arrays.fill(seen, 0);
  }

  /** Adds the node with nothing placed, to a new level. */
  void addRoot(BeamSkyline empty) {
    for (int item = 0; item < items.count(); item++) {
      unplaced[item >> 6] |= 1L << item;
    }
    append(empty);
  }

  /** Adds a parent's child that has placed one more item, unless an equal node is here already. */
  boolean addChild(BeamLevel parents, int parent, int item, double reward, BeamSkyline outline) {
    long signature = parents.signatures[parent] + items.signature[item];
    if (!isNew(outline.hash(signature))) {
      return false;
    }
    signatures[size] = signature;
    areas[size] = parents.areas[parent] + (double) items.width[item] * items.height[item];
    rewards[size] = parents.rewards[parent] + reward;
    for (int word = 0; word < words; word++) {
      unplaced[size * words + word] = parents.unplaced[parent * words + word];
    }
    unplaced[size * words + (item >> 6)] &= ~(1L << item);
    unplaced[size * words + (items.twin[item] >> 6)] &= ~(1L << items.twin[item]);
    append(outline);
    return true;
  }

  /** Lists a node's unplaced items in order, and returns how many there are. */
  int unplaced(int node, int[] list) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (long bits = unplaced[node * words + word]; bits != 0; bits &= bits - 1) {
        list[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
    return count;
  }

  void unpack(int node, BeamSkyline outline) {
    outline.load(outlines, outlineStart[node], outlineStart[node + 1]);
  }

  /** The area of a node's placed pieces. */
  double area(int node) {
    return areas[node];
  }

  /** The sum of the rewards for a node's placed pieces. */
  double reward(int node) {
    return rewards[node];
  }

  private boolean isNew(long hash) {
    int slot = (int) (hash >>> 40) & (seen.length - 1);
    while (seen[slot] != 0 && seen[slot] != hash) {
      slot = (slot + 1) & (seen.length - 1);
    }
    boolean isNew = seen[slot] == 0;
    seen[slot] = hash;
    return isNew;
  }

  private void append(BeamSkyline outline) {
    int end = outlineStart[size] + 2 * outline.count();
    if (end > outlines.length) {
      outlines = Arrays.copyOf(outlines, 2 * end);
    }
    outline.store(outlines, outlineStart[size]);
    outlineStart[++size] = end;
  }
}
