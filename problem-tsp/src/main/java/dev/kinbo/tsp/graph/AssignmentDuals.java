package dev.kinbo.tsp.graph;

import static dev.kinbo.tsp.graph.Graph.NONE;

import dev.kinbo.api.problem.Budget;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Potentials for the graph of an asymmetric instance, from the cheapest way to give each exit an
 * entrance (the Hungarian method, by shortest augmenting paths). That relaxation is often tight,
 * and an ascent from nothing would need thousands of steps to match it.
 */
final class AssignmentDuals {
  private final Graph graph;
  private final int[] rows;
  private final int[] columns;
  private final double[] rowDual;
  private final double[] columnDual;

  /** The row that each column is given to. The last column is a spare, where each path starts. */
  private final int[] owner;

  private AssignmentDuals(Graph graph) {
    this.graph = graph;
    rows = IntStream.range(0, graph.size()).filter(this::isRow).toArray();
    columns = IntStream.range(0, graph.size()).filter(city -> !isRow(city)).toArray();
    rowDual = new double[rows.length];
    columnDual = new double[columns.length + 1];
    owner = new int[columns.length + 1];
    Arrays.fill(owner, NONE);
  }

  /** All zero, unless the graph's cities fall into two sides with no edge allowed within either. */
  static double[] potentials(Graph graph, Budget budget) {
    double[] potentials = new double[graph.size()];
    AssignmentDuals duals = new AssignmentDuals(graph);
    if (duals.rows.length != duals.columns.length) {
      return potentials;
    }
    for (int row = 0; row < duals.rows.length && !budget.expired(); row++) {
      duals.assign(row);
    }
    for (int i = 0; i < duals.rows.length; i++) {
      potentials[duals.rows[i]] = -Candidates.PRECISION * duals.rowDual[i];
      potentials[duals.columns[i]] = -Candidates.PRECISION * duals.columnDual[i];
    }
    return potentials;
  }

  private boolean isRow(int city) {
    return city == 0 || graph.isForbidden(0, city);
  }

  private void assign(int newRow) {
    int spare = columns.length;
    double[] slack = new double[spare];
    Arrays.fill(slack, Double.POSITIVE_INFINITY);
    int[] cameFrom = new int[spare];
    boolean[] reached = new boolean[spare + 1];
    owner[spare] = newRow;
    int column = spare;
    while (owner[column] != NONE) {
      reached[column] = true;
      int row = owner[column];
      int closest = NONE;
      for (int other = 0; other < spare; other++) {
        if (reached[other]) {
          continue;
        }
        double reduced = cost(row, other) - rowDual[row] - columnDual[other];
        if (reduced < slack[other]) {
          slack[other] = reduced;
          cameFrom[other] = column;
        }
        boolean freeTie = closest != NONE && slack[other] == slack[closest] && owner[other] == NONE;
        closest = closest == NONE || slack[other] < slack[closest] || freeTie ? other : closest;
      }
      shiftDuals(slack[closest], reached, slack);
      column = closest;
    }
    for (; column != spare; column = cameFrom[column]) {
      owner[column] = owner[cameFrom[column]];
    }
  }

  private void shiftDuals(double amount, boolean[] reached, double[] slack) {
    for (int column = 0; column < reached.length; column++) {
      if (reached[column]) {
        rowDual[owner[column]] += amount;
        columnDual[column] -= amount;
      } else {
        slack[column] -= amount;
      }
    }
  }

  /** A fixed edge is in every tour already, so it is the last to be assigned. */
  private double cost(int row, int column) {
    long distance = graph.distance(rows[row], columns[column]);
    return (double) (graph.isOrdinary(distance) ? distance : Math.abs(distance));
  }
}
