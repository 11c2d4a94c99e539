package dev.kinbo.tsp.graph;

import java.util.Arrays;
import java.util.stream.LongStream;

/** The edges on which 1-trees are built: some candidates, and a tour that keeps them connected. */
final class SparseGraph {
  final int size;

  /** An edge's lower and higher city, in ascending order, and its length in potentials' units. */
  final int[] from;

  final int[] to;
  final double[] length;

  SparseGraph(Graph graph, int[] tour, Candidates... pools) {
    size = graph.size();
    LongStream.Builder pairs = LongStream.builder();
    for (int city = 0; city < size; city++) {
      pairs.add(pair(tour[city], tour[(city + 1) % size]));
      for (Candidates pool : pools) {
        for (int rank = 0; rank < pool.count(city); rank++) {
          pairs.add(pair(city, pool.neighbor(city, rank)));
        }
      }
    }
    long[] sorted = pairs.build().toArray();
    Arrays.sort(sorted);
    int count = 0;
    for (long pair : sorted) {
      if (count == 0 || sorted[count - 1] != pair) {
        sorted[count++] = pair;
      }
    }
    from = new int[count];
    to = new int[count];
    length = new double[count];
    for (int edge = 0; edge < count; edge++) {
      from[edge] = (int) (sorted[edge] >> 32);
      to[edge] = (int) sorted[edge];
      length[edge] = (double) Candidates.PRECISION * graph.distance(from[edge], to[edge]);
    }
  }

  private static long pair(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  double weight(int edge, double[] potentials) {
    return length[edge] + potentials[from[edge]] + potentials[to[edge]];
  }

  int edges() {
    return from.length;
  }
}
