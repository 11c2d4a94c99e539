package dev.kinbo.tsp.metric;

/** Distances given one by one, which may differ by direction. The diagonal is ignored. */
public final class Matrix implements Metric {
  private final long[][] rows;
  private final boolean symmetric;
  private final double longest;

  /** Takes over a square array, in which {@code rows[from][to]} is a distance. */
  public Matrix(long[][] rows) {
    this.rows = rows;
    for (long[] row : rows) {
      if (row.length != rows.length) {
        throw new IllegalArgumentException("every row needs " + rows.length + " distances");
      }
    }
    boolean mirrored = true;
    double greatest = 0;
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < from; to++) {
        double there = (double) rows[from][to];
        double back = (double) rows[to][from];
        mirrored &= rows[from][to] == rows[to][from];
        greatest = Math.max(greatest, Math.max(Math.abs(there), Math.abs(back)));
      }
    }
    symmetric = mirrored;
    longest = greatest;
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public long between(int from, int to) {
    return rows[from][to];
  }

  @Override
  public double longest() {
    return longest;
  }

  @Override
  public boolean symmetric() {
    return symmetric;
  }

  @Override
  public Metric select(int[] cities) {
    long[][] selected = new long[cities.length][cities.length];
    for (int from = 0; from < cities.length; from++) {
      for (int to = 0; to < cities.length; to++) {
        selected[from][to] = rows[cities[from]][cities[to]];
      }
    }
    return new Matrix(selected);
  }
}
