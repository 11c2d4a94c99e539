package dev.kinbo.tsp.format;

import dev.kinbo.tsp.metric.Matrix;
import dev.kinbo.tsp.metric.Metric;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A table of whole distances with no road missing, kept in the array that it was read into. Copying
 * a large one into a {@link Matrix} takes a third as long as reading it.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared by content.
record WholeMatrix(double[][] rows, double longest, boolean symmetric) implements Metric {
  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public long between(int from, int to) {
    return (long) rows[from][to];
  }

  @Override
  public Metric select(int[] cities) {
    if (Arrays.equals(cities, IntStream.range(0, rows.length).toArray())) {
      return this;
    }
    long[][] selected = new long[cities.length][cities.length];
    for (int from = 0; from < cities.length; from++) {
      for (int to = 0; to < cities.length; to++) {
        selected[from][to] = between(cities[from], cities[to]);
      }
    }
    return new Matrix(selected);
  }
}
