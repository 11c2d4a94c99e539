package dev.kinbo.tsp.places;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.tsp.near.KdTree;
import dev.kinbo.tsp.near.NearestCities;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class KdTreeTest {
  private static final int SIZE = 300;
  private static final int[] ALL = IntStream.range(0, SIZE).toArray();

  /** Few distinct coordinates, so that ties and coincident points abound. */
  private static Points crowded(int dimensions) {
    Random random = new Random(1);
    double[][] axes = new double[dimensions][];
    Arrays.setAll(axes, axis -> random.ints(SIZE, 0, 40).asDoubleStream().toArray());
    return Points.of(axes);
  }

  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"XRAY1", "XRAY2"})
  void findsWhatAScanFinds(Distance distance) {
    Metric metric = distance.over(crowded(distance.dimensions()));
    KdTree tree = new KdTree(metric.points().orElseThrow(), ALL);
    NearestCities found = new NearestCities(7);
    for (int city : ALL) {
      tree.findNearest(city, found);
      assertThat(
              IntStream.range(0, found.size())
                  .mapToLong(rank -> metric.between(city, found.city(rank)))
                  .toArray())
          .isEqualTo(
              IntStream.range(city + 1, SIZE)
                  .mapToLong(other -> metric.between(city, other))
                  .sorted()
                  .limit(7)
                  .toArray());
      tree.remove(city);
    }
  }

  @Test
  void findsTheNearestInAQuadrant() {
    Points points = crowded(2);
    KdTree tree = new KdTree(points, ALL);
    NearestCities near = new NearestCities(3);
    NearestCities found = new NearestCities(2);
    for (int city : ALL) {
      tree.findNearest(city, near);
      tree.findInQuadrant(city, 1, near, found);
      assertThat(IntStream.range(0, found.size()).mapToDouble(found::key).toArray())
          .isEqualTo(
              Arrays.stream(ALL)
                  .filter(other -> points.coordinate(other, 0) <= points.coordinate(city, 0))
                  .filter(other -> points.coordinate(other, 1) > points.coordinate(city, 1))
                  .mapToDouble(other -> points.separation(city, other))
                  .sorted()
                  .limit(2)
                  .toArray());
    }
  }
}
