package dev.kinbo.sheets.search;

import java.util.Arrays;

/**
 * One sheet's tree of cuts, in postfix order. A node is a shape, or a join of the two blocks before
 * it. A block is as small as its pieces allow, and has no position until a layout is asked for. So
 * all slack can go to whichever gap needs it, and whatever is added, the cuts stay guillotine cuts.
 */
final class Sheet {
  /** The joins: the second block stands to the right of the first, or on top of it. */
  static final int BESIDE = -1;

  static final int ABOVE = -2;

  /** The stock of a sheet that is not in use. */
  static final int CLOSED = -1;

  int stock = CLOSED;
  int material;
  int[] nodes = new int[16];
  int size;

  /** The mark under which this copy was made, and within which it may change. */
  long mark;

  // The rest follows from the nodes, and is set by Surveyor.

  final Gaps gaps = new Gaps();
  long width;
  long height;
  double filled;

  /** The sum of the squared areas of the leftovers: few large ones are worth most. */
  double leftovers;

  void copy(Sheet other) {
    stock = other.stock;
    material = other.material;
    size = 0;
    reserve(other.size);
    size = other.size;
    System.arraycopy(other.nodes, 0, nodes, 0, size);
  }

  void append(int node) {
    reserve(1);
    nodes[size++] = node;
  }

  /** Joins a shape to the block that ends at a node, or puts it on an empty sheet. */
  void insert(int node, int join, int shape) {
    if (size == 0) {
      append(shape);
      return;
    }
    reserve(2);
    System.arraycopy(nodes, node + 1, nodes, node + 3, size - node - 1);
    nodes[node + 1] = shape;
    nodes[node + 2] = join;
    size += 2;
  }

  /** The first node of the block that ends at a node. */
  int startOf(int node) {
    int start = node;
    for (int missing = nodes[node] < 0 ? 2 : 0; missing > 0; ) {
      missing += nodes[--start] < 0 ? 1 : -1;
    }
    return start;
  }

  /** Takes out the block between two nodes, inclusive, and the join that held it. */
  void remove(int start, int end) {
    if (end == size - 1) {
      size = 0;
      return;
    }
    int parent = end + 1;
    for (int blocks = 1; nodes[parent] >= 0 || blocks > 2; parent++) {
      blocks += nodes[parent] < 0 ? -1 : 1;
    }
    int between = parent - end - 1;
    System.arraycopy(nodes, end + 1, nodes, start, between);
    System.arraycopy(nodes, parent + 1, nodes, start + between, size - parent - 1);
    size -= end - start + 2;
  }

  private void reserve(int more) {
    if (size + more > nodes.length) {
      nodes = Arrays.copyOf(nodes, 2 * (size + more));
    }
  }
}
