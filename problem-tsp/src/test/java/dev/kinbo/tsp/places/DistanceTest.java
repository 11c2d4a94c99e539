package dev.kinbo.tsp.places;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DistanceTest {
  /** From the origin to (350.2, 4, 12), or to its first two coordinates. */
  @ParameterizedTest
  @CsvSource({
    "EUC_2D,350",
    "CEIL_2D,351",
    "EUC_3D,350",
    "MAN_2D,354",
    "MAN_3D,366",
    "MAX_2D,350",
    "MAX_3D,350",
    "ATT,111",
    "XRAY1,1200",
    "XRAY2,1043"
  })
  void followsTsplib(Distance distance, long expected) {
    double[][] axes = {{0, 350.2}, {0, 4}, {0, 12}};
    Metric metric = distance.over(Points.of(Arrays.copyOf(axes, distance.dimensions())));
    assertThat(metric.between(0, 1)).isEqualTo(expected).isEqualTo(metric.between(1, 0));
    assertThat(metric.longest()).isGreaterThanOrEqualTo((double) expected);
  }

  /** On both sides of the distance at which the series gives way to the arcsine. */
  @ParameterizedTest
  @CsvSource({"0.001", "23", "23.2", "90", "179"})
  void anArcOfTheEquatorIsItsAngle(double degrees) {
    Metric metric = Distance.greatCircle(Points.of(new double[2], new double[] {0, degrees}), 1e9);
    assertThat(metric.between(0, 1)).isEqualTo(Math.round(1e9 * Math.toRadians(degrees)));
  }
}
