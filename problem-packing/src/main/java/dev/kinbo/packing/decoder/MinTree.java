package dev.kinbo.packing.decoder;

import java.util.function.IntUnaryOperator;

/** A segment tree: changes a value, or finds the least of a range, in O(log n). */
final class MinTree {
  static final int NONE = Integer.MAX_VALUE;

  private final int size;

  /** Leaves from {@code size} on. Node {@code i} is the lesser of nodes 2i and 2i + 1. */
  private final int[] nodes;

  MinTree(int size) {
    this.size = size;
    nodes = new int[2 * size];
  }

  void fill(IntUnaryOperator valueAt) {
    for (int index = 0; index < size; index++) {
      nodes[size + index] = valueAt.applyAsInt(index);
    }
    for (int node = size - 1; node > 0; node--) {
      nodes[node] = Math.min(nodes[2 * node], nodes[2 * node + 1]);
    }
  }

  void set(int index, int value) {
    int least = value;
    for (int node = size + index; node > 0 && nodes[node] != least; node >>= 1) {
      nodes[node] = least;
      least = Math.min(least, nodes[node ^ 1]);
    }
  }

  /** The least value from {@code from} to just before {@code to}, or {@link #NONE}. */
  int min(int from, int to) {
    int least = NONE;
    for (int left = from + size, right = to + size; left < right; left >>= 1, right >>= 1) {
      if ((left & 1) != 0) {
        least = Math.min(least, nodes[left++]);
      }
      if ((right & 1) != 0) {
        least = Math.min(least, nodes[--right]);
      }
    }
    return least;
  }
}
