package dev.kinbo.tsp.graph;

import dev.kinbo.api.problem.Budget;
import java.util.Arrays;

/**
 * Held and Karp's ascent (1971): finds potentials under which a minimum 1-tree is most like a tour.
 */
final class HeldKarpAscent {
  /** As a share of the mean edge. Larger reaches distant potentials, and overshoots more. */
  private static final double FIRST_STEP_SIZE = 0.2;

  /**
   * The share of its direction that a potential keeps from step to step. More damps zigzags, and
   * turns more slowly.
   */
  private static final double MOMENTUM = 0.7;

  private final SparseGraph graph;
  private final OneTree tree;
  private final double[] potentials;

  /** Each city's degree in the latest 1-tree, less 2. */
  private final int[] excess;

  HeldKarpAscent(SparseGraph graph, double[] start) {
    this.graph = graph;
    tree = new OneTree(graph);
    potentials = start.clone();
    excess = new int[graph.size];
  }

  double[] climb(int steps, Budget budget) {
    double[] best = potentials.clone();
    double bestBound = buildTree();
    double firstStepSize = FIRST_STEP_SIZE * meanTreeEdge();
    double[] direction = new double[graph.size];
    for (int step = 0; step < steps && !budget.expired(); step++) {
      // The size falls as steps^-(done²): slowly at first, and to 1 / steps of the first in the
      // end.
      double done = (double) step / steps;
      double stepSize = firstStepSize * StrictMath.pow(1.0 / steps, done * done);
      for (int city = 0; city < graph.size; city++) {
        direction[city] = MOMENTUM * direction[city] + (1 - MOMENTUM) * Math.min(2, excess[city]);
        potentials[city] += stepSize * direction[city];
      }
      double bound = buildTree();
      if (bound > bestBound) {
        bestBound = bound;
        System.arraycopy(potentials, 0, best, 0, best.length);
      }
    }
    return best;
  }

  private double meanTreeEdge() {
    double mean =
        Arrays.stream(tree.edges)
            .mapToDouble(edge -> graph.length[edge])
            .filter(length -> length >= 0) // Not the fixed edges.
            .average()
            .orElse(0);
    return Math.max(Candidates.PRECISION, mean);
  }

  /** Returns the bound that the tree gives for tours within the sparse graph. */
  private double buildTree() {
    tree.build(potentials);
    Arrays.fill(excess, -2);
    double bound = 0;
    for (int edge : tree.edges) {
      excess[graph.from[edge]]++;
      excess[graph.to[edge]]++;
      bound += Math.max(0, graph.length[edge]); // Every tree has the fixed edges: leave them out.
    }
    for (int city = 0; city < graph.size; city++) {
      bound += potentials[city] * excess[city];
    }
    return bound;
  }
}
