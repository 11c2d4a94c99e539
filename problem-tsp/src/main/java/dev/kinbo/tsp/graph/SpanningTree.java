package dev.kinbo.tsp.graph;

import java.util.Arrays;

/**
 * Minimum spanning trees of a sparse graph under changing potentials, by Borůvka's method, which
 * needs neither heap nor sorting and reads its edges in order.
 */
final class SpanningTree {
  private final SparseGraph graph;

  /** The edges of the latest tree. */
  final int[] edges;

  final double[] weight;

  /** The edges that still join two components, with those components. */
  private final int[] live;

  private final int[] liveFrom;
  private final int[] liveTo;
  private final int[] lightest;
  private final double[] lightestWeight;
  private final int[] parent;
  private final int[] renamed;

  SpanningTree(SparseGraph graph) {
    this.graph = graph;
    edges = new int[graph.size - 1];
    weight = new double[graph.edges()];
    live = new int[graph.edges()];
    liveFrom = new int[graph.edges()];
    liveTo = new int[graph.edges()];
    lightest = new int[graph.size];
    lightestWeight = new double[graph.size];
    parent = new int[graph.size];
    renamed = new int[graph.size];
  }

  void build(double[] potentials) {
    int liveCount = graph.edges();
    for (int edge = 0; edge < liveCount; edge++) {
      weight[edge] = graph.length[edge] + potentials[graph.from[edge]] + potentials[graph.to[edge]];
      live[edge] = edge;
    }
    System.arraycopy(graph.from, 0, liveFrom, 0, liveCount);
    System.arraycopy(graph.to, 0, liveTo, 0, liveCount);
    for (int components = graph.size; components > 1; ) {
      findLightestEdges(components, liveCount);
      components = merge(components);
      liveCount = dropInnerEdges(liveCount);
    }
  }

  /** Ties go to the earliest edge, so that the edges found close no cycle of unequal weights. */
  private void findLightestEdges(int components, int liveCount) {
    Arrays.fill(lightestWeight, 0, components, Double.POSITIVE_INFINITY);
    for (int i = 0; i < liveCount; i++) {
      double edgeWeight = weight[live[i]];
      consider(liveFrom[i], i, edgeWeight);
      consider(liveTo[i], i, edgeWeight);
    }
  }

  private void consider(int component, int index, double edgeWeight) {
    if (edgeWeight < lightestWeight[component]) {
      lightestWeight[component] = edgeWeight;
      lightest[component] = index;
    }
  }

  /** Adds each component's lightest edge to the tree, and numbers the new components from 0. */
  private int merge(int components) {
    int treeSize = graph.size - components;
    int merged = 0;
    for (int component = 0; component < components; component++) {
      int index = lightest[component];
      int other = liveFrom[index] + liveTo[index] - component;
      if (lightest[other] == index && component < other) {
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
