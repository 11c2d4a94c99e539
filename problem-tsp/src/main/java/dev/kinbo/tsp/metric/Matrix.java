package dev.kinbo.tsp.metric;

import java.util.Arrays;
import java.util.OptionalLong;

/** Distances given one by one, which may differ by direction. The diagonal is ignored. */
public final class Matrix implements Metric {
  /** Marks a trip that cannot be made, in the array that the constructor takes. */
  public static final long NO_ROAD = Long.MAX_VALUE;

  private final long[][] rows;
  private final boolean symmetric;
  private final double longest;
  private final OptionalLong noRoad;

  /** Takes over a square array, in which {@code rows[from][to]} is a distance. */
  public Matrix(long[][] rows) {
    this(rows, NO_ROAD);
  }

  /** A selection keeps its parent's length for a missing road, so that the two can be compared. */
  private Matrix(long[][] rows, long mark) {
    this.rows = rows;
    for (long[] row : rows) {
      if (row.length != rows.length) {
        throw new IllegalArgumentException("every row needs " + rows.length + " distances");
      }
    }
    boolean mirrored = true;
    boolean complete = true;
    double greatest = 0;
    for (int from = 0; from < rows.length; from++) {
      for (int to = 0; to < from; to++) {
        long there = rows[from][to];
        long back = rows[to][from];
        mirrored &= there == back;
        complete &= there != mark && back != mark;
        greatest = Math.max(greatest, Math.max(magnitude(there, mark), magnitude(back, mark)));
      }
    }
    symmetric = mirrored;
    long beyondAnyTour = mark == NO_ROAD ? (long) (2.0 * rows.length * greatest + 2) : mark;
    noRoad = complete ? OptionalLong.empty() : OptionalLong.of(beyondAnyTour);
    longest = complete ? greatest : (double) beyondAnyTour;
    if (!complete) {
      for (long[] row : rows) {
        Arrays.setAll(row, to -> row[to] == mark ? beyondAnyTour : row[to]);
      }
    }
  }

  private static double magnitude(long distance, long mark) {
    return distance == mark ? 0 : Math.abs((double) distance);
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
  public OptionalLong noRoad() {
    return noRoad;
  }

  @Override
  public Metric select(int[] cities) {
    long[][] selected = new long[cities.length][cities.length];
    for (int from = 0; from < cities.length; from++) {
      for (int to = 0; to < cities.length; to++) {
        selected[from][to] = rows[cities[from]][cities[to]];
      }
    }
    return new Matrix(selected, noRoad.orElse(NO_ROAD));
  }
}
