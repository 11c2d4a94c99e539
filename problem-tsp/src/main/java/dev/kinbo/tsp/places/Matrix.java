package dev.kinbo.tsp.places;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.stream.IntStream;

/**
 * Distances given one by one, which may differ by direction. The diagonal is ignored. They stay in
 * the doubles that they were read into, since copying takes a third as long as reading.
 */
final class Matrix implements Metric {

  /** So many columns are compared with their rows at a time, which keeps those in the cache. */
  private static final int BAND = 64;

  private final double[][] rows;
  private final boolean symmetric;
  private final double longest;
  private final OptionalLong noRoad;

  /** Takes over a square array of whole numbers, in which NaN is a missing road. */
  Matrix(double[][] rows) {
    this(rows, OptionalLong.empty());
  }

  /** A selection keeps its parent's length for a missing road, so that the two can be compared. */
  private Matrix(double[][] rows, OptionalLong parentsNoRoad) {
    this.rows = rows;
    boolean complete = true;
    double greatest = 0;
    for (int from = 0; from < rows.length; from++) {
      double[] row = rows[from];
      if (row.length != rows.length) {
        throw new IllegalArgumentException("every row needs " + rows.length + " distances");
      }
      for (int to = 0; to < row.length; to++) {
        if (Double.isNaN(row[to])) {
          complete &= to == from;
        } else if (Math.abs(row[to]) > greatest && to != from) {
          greatest = Math.abs(row[to]);
        }
      }
    }
    symmetric = isSymmetric(rows);
    long beyondAnyTrip = parentsNoRoad.orElse((long) (2.0 * rows.length * greatest + 2));
    noRoad = complete ? OptionalLong.empty() : OptionalLong.of(beyondAnyTrip);
    longest = complete ? greatest : (double) beyondAnyTrip;
    if (!complete) {
      for (double[] row : rows) {
        Arrays.setAll(row, to -> Double.isNaN(row[to]) ? longest : row[to]);
      }
    }
  }

  static boolean isSymmetric(double[][] rows) {
    for (int first = 0; first < rows.length; first += BAND) {
      for (int from = first; from < rows.length; from++) {
        for (int to = first; to < Math.min(from, first + BAND); to++) {
          double there = rows[from][to];
          double back = rows[to][from];
          if (there != back && !(Double.isNaN(there) && Double.isNaN(back))) {
            return false;
          }
        }
      }
    }
    return true;
  }

  @Override
  public int size() {
    return rows.length;
  }

  @Override
  public long between(int from, int to) {
    return (long) rows[from][to];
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
    if (Arrays.equals(cities, IntStream.range(0, rows.length).toArray())) {
      return this;
    }
    double[][] selected = new double[cities.length][cities.length];
    for (int from = 0; from < cities.length; from++) {
      for (int to = 0; to < cities.length; to++) {
        selected[from][to] =
            hasRoad(cities[from], cities[to]) ? rows[cities[from]][cities[to]] : Double.NaN;
      }
    }
    return new Matrix(selected, noRoad);
  }
}
