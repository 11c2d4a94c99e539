package dev.kinbo.tsp.graph;

import java.util.Arrays;

/**
 * Minimum 1-trees of a sparse graph under changing potentials: a spanning tree of all cities but
 * city 0, and that city's two lightest edges. Borůvka's method builds the tree, since it needs
 * neither heap nor sorting and reads its edges in order.
 */
final class OneTree {
  private final SparseGraph graph;

  /** The edges of the latest 1-tree. All but the last make a spanning tree. */
  final int[] edges;

  /** The edges that still join two components, with those components. */
  private final int[] live;

  private final int[] liveFrom;
  private final int[] liveTo;

  /** Each edge's weight as a sortable long, with the low bits cleared to make room for an index. */
  private final long[] keys;

  private final long indexMask;

  /** Each component's lightest edge: its key, and its index among the live edges. */
  private final long[] lightest;

  private final int[] parent;
  private final int[] renamed;

  OneTree(SparseGraph graph) {
    this.graph = graph;
    edges = new int[graph.size];
    live = new int[graph.edges()];
    liveFrom = new int[graph.edges()];
    liveTo = new int[graph.edges()];
    keys = new long[graph.edges()];
    indexMask = 2L * Integer.highestOneBit(graph.edges()) - 1;
    lightest = new long[graph.size];
    parent = new int[graph.size];
    renamed = new int[graph.size];
  }

  void build(double[] potentials) {
    int liveCount = graph.edges();
    for (int edge = 0; edge < liveCount; edge++) {
      long bits = Double.doubleToRawLongBits(graph.weight(edge, potentials));
      keys[edge] = (bits ^ ((bits >> 63) >>> 1)) & ~indexMask;
      live[edge] = edge;
    }
    System.arraycopy(graph.from, 0, liveFrom, 0, liveCount);
    System.arraycopy(graph.to, 0, liveTo, 0, liveCount);
    makeFirstCityALeaf();
    for (int components = graph.size; components > 1; ) {
      findLightestEdges(components, liveCount);
      components = merge(components);
      liveCount = dropInnerEdges(liveCount);
    }
  }

  /**
   * Puts city 0's second edge in the 1-tree, and makes all but its first too heavy to be chosen.
   */
  private void makeFirstCityALeaf() {
    int first = keys[0] <= keys[1] ? 0 : 1;
    int second = 1 - first;
    int count = 2;
    for (; graph.from[count] == 0; count++) {
      second = keys[count] < keys[first] ? first : keys[count] < keys[second] ? count : second;
      first = keys[count] < keys[first] ? count : first;
    }
    long firstKey = keys[first];
    Arrays.fill(keys, 0, count, Long.MAX_VALUE & ~indexMask);
    keys[first] = firstKey;
    edges[graph.size - 1] = second;
  }

  /** Ties go to the earliest edge, so that the edges found close no cycle. */
  private void findLightestEdges(int components, int liveCount) {
    Arrays.fill(lightest, 0, components, Long.MAX_VALUE);
    for (int i = 0; i < liveCount; i++) {
      long key = keys[live[i]] | i;
      lightest[liveFrom[i]] = Math.min(lightest[liveFrom[i]], key);
      lightest[liveTo[i]] = Math.min(lightest[liveTo[i]], key);
    }
  }

  /** Adds each component's lightest edge to the tree, and numbers the new components from 0. */
  private int merge(int components) {
    int treeSize = graph.size - components;
    int merged = 0;
    for (int component = 0; component < components; component++) {
      int index = (int) (lightest[component] & indexMask);
      int other = liveFrom[index] + liveTo[index] - component;
      if (lightest[other] == lightest[component] && component < other) {
        parent[component] = component;
        renamed[component] = merged++;
      } else {
        parent[component] = other;
        edges[treeSize++] = live[index];
      }
    }
    for (int component = 0; component < components; component++) {
      int root = component;
      while (parent[root] != root) {
        parent[root] = parent[parent[root]];
        root = parent[root];
      }
      renamed[component] = renamed[root];
    }
    return merged;
  }

  private int dropInnerEdges(int liveCount) {
    int kept = 0;
    for (int i = 0; i < liveCount; i++) {
      int a = renamed[liveFrom[i]];
      int b = renamed[liveTo[i]];
      live[kept] = live[i];
      liveFrom[kept] = a;
      liveTo[kept] = b;
      kept += ((a - b) | (b - a)) >>> 31; // 1 if they differ; a branch here is mispredicted.
    }
    return kept;
  }
}
