package dev.kinbo.tsp.places;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** Points in two or three dimensions, with the norm that says which are nearer. Immutable. */
public final class Points {

  /** Point after point, so that one cache line holds all of a point's coordinates. */
  final double[] coordinates;

  private final int dimensions;
  private final Norm norm;

  private Points(double[] coordinates, int dimensions, Norm norm) {
    this.coordinates = coordinates;
    this.dimensions = dimensions;
    this.norm = norm;
  }

  /** Copies Euclidean points from one array for each axis. */
  public static Points of(double[]... axes) {
    if (axes.length < 2 || axes.length > 3) {
      throw new IllegalArgumentException("points have 2 or 3 axes, not " + axes.length);
    }
    int size = axes[0].length;
    double[] coordinates = new double[size * axes.length];
    for (int axis = 0; axis < axes.length; axis++) {
      if (axes[axis].length != size) {
        throw new IllegalArgumentException("every axis needs " + size + " coordinates");
      }
      for (int point = 0; point < size; point++) {
        if (!Double.isFinite(axes[axis][point])) {
          throw new IllegalArgumentException("point " + point + " is not finite");
        }
        coordinates[point * axes.length + axis] = axes[axis][point];
      }
    }
    return new Points(coordinates, axes.length, Norm.EUCLIDEAN);
  }

  public int size() {
    return coordinates.length / dimensions;
  }

  public int dimensions() {
    return dimensions;
  }

  public double coordinate(int point, int axis) {
    return coordinates[point * dimensions + axis];
  }

  /** A measure that grows with the distance between two points. */
  public double separation(int a, int b) {
    double measure = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      measure = norm.add(measure, coordinate(a, axis) - coordinate(b, axis));
    }
    return measure;
  }

  /** Takes the difference along one more axis into such a measure. */
  public double addAxis(double measure, double difference) {
    return norm.add(measure, difference);
  }

  /** The sum of the sides of the bounding box, which no distance in any norm exceeds. */
  public double span() {
    double span = 0;
    for (int axis = 0; axis < dimensions; axis++) {
      span += range(axis);
    }
    return span;
  }

  private double range(int axis) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < size(); point++) {
      low = Math.min(low, coordinate(point, axis));
      high = Math.max(high, coordinate(point, axis));
    }
    return Math.max(0, high - low);
  }

  /** Some of the points, numbered by their place in the array. */
  public Points select(int[] points) {
    double[] selected = new double[points.length * dimensions];
    for (int i = 0; i < points.length; i++) {
      System.arraycopy(coordinates, points[i] * dimensions, selected, i * dimensions, dimensions);
    }
    return new Points(selected, dimensions, norm);
  }

  /**
   * Of longitudes and latitudes: lets the longitudes go on past 180 if the points lie around it.
   */
  public Points acrossDateLine() {
    Points eastward = of(Arrays.stream(axis(0)).map(x -> x < 0 ? x + 360 : x).toArray(), axis(1));
    return range(0) > 180 && eastward.range(0) < 180 ? eastward : this;
  }

  double[] axis(int axis) {
    double[] values = new double[size()];
    Arrays.setAll(values, point -> coordinate(point, axis));
    return values;
  }

  Points times(double factor) {
    return factor == 1 ? this : map(x -> factor * x);
  }

  /** Applies a function to every coordinate. */
  Points map(DoubleUnaryOperator function) {
    return new Points(Arrays.stream(coordinates).map(function).toArray(), dimensions, norm);
  }

  Points under(Norm other) {
    return new Points(coordinates, dimensions, other);
  }
}
