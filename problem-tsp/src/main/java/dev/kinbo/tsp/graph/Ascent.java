package dev.kinbo.tsp.graph;

import dev.kinbo.api.problem.Budget;
import java.util.Arrays;

/**
 * Held and Karp's ascent (1971): finds potentials under which a minimum 1-tree is most like a tour.
 */
final class Ascent {
  private static final double UP = Double.parseDouble(System.getProperty("up", "1.2"));
  private static final double DOWN = Double.parseDouble(System.getProperty("down", "0.8"));
  private static final double FIRST = Double.parseDouble(System.getProperty("first", "0.1"));
  private static final double LAST = Double.parseDouble(System.getProperty("last", "0.02"));
  private static final double MOM = Double.parseDouble(System.getProperty("mom", "0.5"));

  private final SparseGraph graph;
  private final SpanningTree tree;
  private final double[] potentials;

  /** Each city's degree in the latest 1-tree, less 2. */
  private final int[] excess;

  private final boolean[] inTree;

  Ascent(SparseGraph graph) {
    this.graph = graph;
    tree = new SpanningTree(graph);
    potentials = new double[graph.size];
    excess = new int[graph.size];
    inTree = new boolean[graph.edges()];
  }

  long[] climb(int steps, Budget budget) {
    double[] best = potentials.clone();
    double bestBound = buildOneTree();
    double[] stride = firstStrides();
    double[] heading = new double[graph.size];
    for (int step = 0; step < steps && !budget.expired(); step++) {
      double cooling = Math.pow(LAST, Math.pow((double) step / steps, 2));
      for (int city = 0; city < graph.size; city++) {
        double agreement = excess[city] * heading[city];
        stride[city] *= agreement > 0 ? UP : agreement < 0 ? DOWN : 1;
        heading[city] = MOM * heading[city] + (1 - MOM) * Math.min(2, excess[city]);
        potentials[city] += cooling * stride[city] * heading[city];
      }
      double bound = buildOneTree();
      if (bound > bestBound) {
        bestBound = bound;
        System.arraycopy(potentials, 0, best, 0, best.length);
      }
    }
    if (Boolean.getBoolean("trace"))
      System.err.println("sparse bound " + (long) (bestBound / 64) + " steps " + steps);
    return Arrays.stream(best).mapToLong(Math::round).toArray();
  }

  /** A share of the longest tree edge at each city, so that dense and sparse regions both move. */
  private double[] firstStrides() {
    double[] stride = new double[graph.size];
    double total = 0;
    for (int edge : tree.edges) {
      total += Math.max(0, graph.length[edge]);
    }
    Arrays.fill(stride, FIRST * Math.max(Candidates.PRECISION, total / graph.size));
    return stride;
  }

  /** A spanning tree plus the second edge of the leaf where that is longest. Returns its bound. */
  private double buildOneTree() {
    tree.build(potentials);
    Arrays.fill(excess, -2);
    double bound = 0;
    for (int edge : tree.edges) {
      bound += add(edge);
    }
    bound += add(secondEdgeOfBestLeaf());
    for (int city = 0; city < graph.size; city++) {
      bound += potentials[city] * excess[city];
    }
    return bound;
  }

  private double add(int edge) {
    excess[graph.from[edge]]++;
    excess[graph.to[edge]]++;
    return graph.length[edge];
  }

  private int secondEdgeOfBestLeaf() {
    Arrays.fill(inTree, false);
    for (int edge : tree.edges) {
      inTree[edge] = true;
    }
    int[] second = new int[graph.size];
    Arrays.fill(second, -1);
    for (int edge = 0; edge < graph.edges(); edge++) {
      if (!inTree[edge]) {
        offerSecond(second, graph.from[edge], edge);
        offerSecond(second, graph.to[edge], edge);
      }
    }
    int best = -1;
    for (int edge : second) {
      if (edge >= 0 && (best < 0 || tree.weight[edge] > tree.weight[best])) {
        best = edge;
      }
    }
    return best;
  }

  private void offerSecond(int[] second, int city, int edge) {
    if (excess[city] == -1 && (second[city] < 0 || tree.weight[edge] < tree.weight[second[city]])) {
      second[city] = edge;
    }
  }
}
