package dev.kinbo.tsp.places;

import dev.kinbo.api.InputException;
import java.util.Arrays;
import java.util.function.Function;

/** Collects points as they are read, so that memory follows the file and not its header. */
final class Coordinates {
  static final int MOST_CITIES = 100_000_000;

  /** Beyond this a double no longer holds every whole number. */
  private static final double LARGEST = 1e15;

  private final double[][] axes = new double[3][64];
  private int size;

  int size() {
    return size;
  }

  /** Copies three coordinates, of which the last is 0 in the plane. */
  void add(double[] point, Function<String, InputException> error) {
    if (size == MOST_CITIES) {
      throw error.apply("there are more cities than the limit of " + MOST_CITIES + ".");
    }
    for (int axis = 0; axis < axes.length; axis++) {
      if (Math.abs(point[axis]) > LARGEST) {
        throw error.apply("a coordinate beyond 1e15 would overflow. Use a larger unit.");
      }
      if (size == axes[axis].length) {
        axes[axis] = Arrays.copyOf(axes[axis], 2 * size);
      }
      axes[axis][size] = point[axis];
    }
    size++;
  }

  void removeLast() {
    size--;
  }

  double[] axis(int axis) {
    return Arrays.copyOf(axes[axis], size);
  }

  Points toPoints(int dimensions) {
    return dimensions == 2 ? Points.of(axis(0), axis(1)) : Points.of(axis(0), axis(1), axis(2));
  }
}
