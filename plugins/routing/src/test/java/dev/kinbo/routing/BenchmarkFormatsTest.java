package dev.kinbo.routing;

import static dev.kinbo.routing.Workbench.KINBO;
import static dev.kinbo.routing.Workbench.check;
import static dev.kinbo.routing.Workbench.cost;
import static dev.kinbo.routing.Workbench.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BenchmarkFormatsTest {
  /** The legs are 3.605…, 2.236… and 4. */
  private static final String VRPLIB =
      """
      TYPE : CVRP
      DIMENSION : 3
      CAPACITY : 10
      EDGE_WEIGHT_TYPE : EUC_2D
      NODE_COORD_SECTION
      1 0 0
      2 2 3
      3 0 4
      DEMAND_SECTION
      1 0
      2 4
      3 5
      DEPOT_SECTION
      1
      -1
      EOF
      """;

  private static final String SOLOMON =
      """
      TINY

      VEHICLE
      NUMBER     CAPACITY
        2         10

      CUSTOMER
      CUST NO.  XCOORD.  YCOORD.  DEMAND  READY TIME  DUE DATE  SERVICE TIME

          0   0   0   0   0   100   0
          1   2   3   4   0     5  10
          2   0   4   5   0    20  10
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @ParameterizedTest
  @CsvSource({"auto,10,nearest", "tenths,9.8,truncated", "exact,9.841619,six decimals"})
  void theRoundingCanBeChosenAndIsStated(String rounding, double cost, String words) {
    Task<?, ?> task = KINBO.read(bench.write("a.vrp", VRPLIB), with("rounding=" + rounding));
    assertThat(cost(task, "2 3")).isEqualTo(cost);
    assertThat(task.notes()).anyMatch(note -> note.contains(words));
  }

  @Test
  void theDepotMayBeAnyNode() {
    Task<?, ?> task =
        bench.detect(VRPLIB.replace("1 0\n2 4", "1 4\n2 0").replace("1\n-1", "2\n-1"));
    assertThat(cost(task, "1", "3")).isEqualTo(2 * 4 + 2 * 2);
  }

  @Test
  void openRoutesPrizesAndALimitOfLengthAreRead() {
    assertThat(cost(bench.detect(VRPLIB.replace("CVRP", "OVRP")), "2 3")).isEqualTo(6);
    String prizes = VRPLIB.replace("EOF", "PRIZE_SECTION\n1 0\n2 0\n3 1.5");
    assertThat(cost(bench.detect(prizes), "2")).isEqualTo(9.5);
    Task<?, ?> limited = bench.detect("DISTANCE : 9\n" + VRPLIB);
    assertThat(check(limited, "2 3").feasible()).isFalse();
    assertThat(check(limited, "2", "3").feasible()).isTrue();
  }

  @Test
  void solomonsLayoutHasWindowsAndTruncatedDistances() {
    Task<?, ?> task = bench.detect(SOLOMON);
    assertThat(cost(task, "1 2")).isEqualTo(9.8);
    assertThat(check(task, "1 2").feasible()).isTrue();
    assertThat(check(task, "2 1").violations())
        .containsExactly(
            "stop 1 does not fit on vehicle 1: it is not reached before 16.2, and its window closes at 5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          CAPACITY : 10 | CAPACITY : ten   | line 3: CAPACITY must be a number
          CVRP          | PDPTW            | line 1: TYPE must be one of
          CVRP          | CVRPTW           | no TIME_WINDOW_SECTION
          3 5           | 3 -5             | line 12: the demand is negative
          3 5           | 3                | line 12: this line ends too soon
          3 5           | 3 5 6            | line 12: this line of DEMAND_SECTION has too many
          3 5           | 2 5              | line 12: node 2 stands twice
          3 5           | 7 5              | line 12: node 7 has no place
          3 5           | ''               | DEMAND_SECTION has no line for node 3
          -1            | 2                | line 15: this is a second depot
          EOF           | BACKHAUL_SECTION | line 16: routing cannot obey
          """)
  void aFaultInVrplibIsLocated(String good, String bad, String message) {
    assertThatThrownBy(() -> bench.detect(VRPLIB.replace(good, bad)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aFaultInSolomonsLayoutIsLocated() {
    assertThatThrownBy(() -> bench.detect(SOLOMON.replace("5  10", "5")))
        .hasMessageContaining("line 11: a line must hold seven numbers");
  }

  @ParameterizedTest
  @CsvSource({
    "Route #1: 1 2 1,stands twice",
    "Route #1: 1 3,no stop '3'",
    "Route #1: 1 x,no customer's number",
    "1 2,must stand on one line",
    "Cost 4,there is no route"
  })
  void aFaultInASolutionIsLocated(String text, String message) {
    Task<?, ?> task = bench.detect(VRPLIB);
    assertThatThrownBy(() -> KINBO.solutionFiles().read(task, bench.write("a.sol", text)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 1", message);
  }
}
