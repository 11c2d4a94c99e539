package dev.kinbo.tsp.format;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import dev.kinbo.tsp.TspProblem;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TsplibFormatTest extends TspFiles {
  private static final TsplibFormat FORMAT = new TsplibFormat();

  private static String coordinates(String type, int dimension, String lines) {
    return "TYPE: TSP\nDIMENSION : %s\nEDGE_WEIGHT_TYPE:%s\nNODE_COORD_SECTION\n%s\nEOF\n"
        .formatted(dimension, type, lines.replace('/', '\n'));
  }

  private static String matrix(String layout, int dimension, String weights) {
    return "TYPE: TSP\nDIMENSION: %s\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s"
        .formatted(dimension, layout, weights);
  }

  @ParameterizedTest
  @CsvSource({
    "EUC_2D, 1 0 0/2 1.5 2, 3",
    "CEIL_2D, 1 0 0/2 1 1, 2",
    "MAN_2D, 1 0 0/2 3 -4, 7",
    "MAX_2D, 1 0 0/2 3 -4, 4",
    "ATT, 1 0 0/2 30 40, 16",
    "GEO, 1 0 0/2 0 0.30, 56",
    "EUC_3D, 1 0 0 0/2 2 3 6, 7",
    "MAN_3D, 1 0 0 0/2 2 3 6, 11",
    "MAX_3D, 1 0 0 0/2 2 3 6, 6",
    "XRAY1, 1 0 0 0/2 350 3 6, 1000",
    "XRAY2, 1 0 0 0/2 350 3 6, 800"
  })
  void measuresByEveryDistanceType(String type, String lines, long distance) {
    assertThat(read(FORMAT, coordinates(type, 2, lines)).metric().between(0, 1))
        .isEqualTo(distance);
  }

  /** The distance between cities i < j is written "ij". */
  @ParameterizedTest
  @CsvSource({
    "FULL_MATRIX, 1e30 12 13 14 12 0 23 24 13 23 0 34 14 24 34 0",
    "UPPER_ROW, 12 13 14 23 24 34",
    "LOWER_COL, 12 13 14 23 24 34",
    "LOWER_ROW, 12 13 23 14 24 34",
    "UPPER_COL, 12 13 23 14 24 34",
    "UPPER_DIAG_ROW, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_COL, 0 12 13 14 0 23 24 0 34 0",
    "LOWER_DIAG_ROW, 0 12 0 13 23 0 14 24 34 0",
    "UPPER_DIAG_COL, 0 12 0 13 23 0 14 24 34 0"
  })
  void readsEveryMatrixLayout(String layout, String weights) {
    TspInstance instance = read(FORMAT, matrix(layout, 4, weights));
    assertThat(instance.metric().symmetric()).isTrue();
    for (int i = 1; i <= 4; i++) {
      for (int j = i + 1; j <= 4; j++) {
        assertThat(instance.metric().between(i - 1, j - 1)).isEqualTo(10L * i + j);
      }
    }
  }

  @Test
  void keepsDecimalWeightsExactAndWarnsOfAsymmetry() {
    TspInstance instance = read(FORMAT, matrix("FULL_MATRIX", 2, "0 0.1 2.35 0"));
    assertThat(instance.places().scale()).isEqualTo(2);
    assertThat(instance.metric().between(1, 0)).isEqualTo(235);
    assertThat(told).singleElement().asString().contains("asymmetric");
  }

  @Test
  void placesCitiesByTheirNumbers() {
    TspInstance shuffled = read(FORMAT, coordinates("EUC_2D", 3, "3 9 0/1 0 0/2 4 0"));
    assertThat(shuffled.places().hasNames()).isFalse();
    assertThat(shuffled.metric().between(0, 1)).isEqualTo(4);
    TspInstance sparse =
        read(FORMAT, coordinates("EUC_2D", 3, "70 9 0/0 0 0/2 4 0/FIXED_EDGES_SECTION/70 0/-1"));
    assertThat(names(sparse)).containsExactly("0", "2", "70");
    assertThat(
            new TspProblem()
                .check(sparse.asPath(OptionalInt.empty()), Route.of(0, 1, 2))
                .violations())
        .containsExactly("the fixed edge 70-0 is missing");
  }

  @Test
  void drawsAtTheDisplayData() {
    String text = matrix("UPPER_ROW", 2, "5\nDISPLAY_DATA_SECTION\n1 0 0\n2 70 80");
    assertThat(read(FORMAT, text).places().drawing().orElseThrow().coordinate(1, 1)).isEqualTo(80);
  }

  @Test
  void refusesMalformedFilesByLineAndCause() {
    assertRefused(FORMAT, coordinates("EUC_2D", 3, "1 0 0/2 1 1"), "line 6", "DIMENSION is 3");
    assertRefused(FORMAT, coordinates("EUC_2D", 1, "1 0 0/2 1 1"), "line 6", "DIMENSION is 1");
    assertRefused(FORMAT, coordinates("EUC_2D", 2_000_000_000, "1 0 0"), "line 2", "DIMENSION");
    assertRefused(FORMAT, coordinates("EUC_2D", 2, "1 0 0/1 1 1"), "city 1 stands twice");
    assertRefused(FORMAT, coordinates("EUC_2D", 2, "1 0 0/2 1"), "line 6", "2 coordinates");
    assertRefused(FORMAT, coordinates("EUC_2D", 2, "1 0 0/2 1 NaN"), "line 6", "NaN");
    assertRefused(FORMAT, coordinates("EUC_2D", 2, "1 0 0/2 1 1e300"), "line 6", "overflow");
    assertRefused(FORMAT, coordinates("EUC_2D", 1, "1 0 0 0"), "EUC_2D takes 2");
    assertRefused(FORMAT, coordinates("EUCLID", 1, "1 0 0"), "line 3", "EUC_2D, EUC_3D");
    assertRefused(FORMAT, coordinates("GEO", 1, "1 0 0/DEMAND_SECTION"), "DEMAND_SECTION");
    assertRefused(FORMAT, coordinates("ATT", 1, "1 0 0/FIXED_EDGES_SECTION/1 2"), "unknown city");
    assertRefused(FORMAT, matrix("UPPER_ROW", 3, "1 2 3 4"), "line 6", "EDGE_WEIGHT_FORMAT");
    assertRefused(FORMAT, matrix("LOWER_ROW", 50_000, "1 2 3\nEOF"), "ends in row 4");
    assertRefused(FORMAT, matrix("UPPER_ROW", 2, "1e18"), "row 1, column 2", "overflow");
  }
}
