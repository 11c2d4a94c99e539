package dev.kinbo.routing;

import static dev.kinbo.routing.Workbench.BAKERY;
import static dev.kinbo.routing.Workbench.BRIEF;
import static dev.kinbo.routing.Workbench.KINBO;
import static dev.kinbo.routing.Workbench.check;
import static dev.kinbo.routing.Workbench.cost;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StopTableTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Stops withOneStop(String headings, String cells) {
    String table = "name,x,y,%s\nD,0,0\nA,3,4,%s\n".formatted(headings, cells);
    return (Stops) bench.table(table, "speed=60", "capacity=9").instance();
  }

  @Test
  void aTableWithCoordinatesIsStillATour() {
    Task<?, ?> task = KINBO.read(BAKERY, BRIEF);
    assertThat(task.problem().id()).isEqualTo("tsp");
    assertThat(task.warnings())
        .singleElement()
        .asString()
        .contains("demand (crates), opens, closes, service (min)", "--problem routing");
    assertThat(bench.detect("name,x,y,color\nA,0,0,red\nB,1,1,blue\n").warnings()).isEmpty();
    assertThat(bench.detect("x,y,lat,lon\n0,0,1,1\n1,1,2,2\n").warnings()).isEmpty();
    assertThat(bench.detect("gps,closes\n1.5 2,9:00\n2.5 3,8:00\n").warnings())
        .singleElement()
        .asString()
        .contains("closes", "--problem routing");
  }

  @ParameterizedTest
  @CsvSource({
    "closes,8:30,08:30",
    "Latest,08:30:15,08:30:15",
    "closes,2:30 PM,14:30",
    "closes,12 am,00:00",
    "closes,8h30,08:30",
    "closes,25:00,25:00",
    "closes,510,08:30",
    "closes (h),8.5,08:30",
    "time window,7:00 – 8:30,08:30"
  })
  void timesAreReadAsPeopleWriteThem(String heading, String cell, String meant) {
    Stops stops = withOneStop(heading, cell);
    assertThat(stops.showTime(stops.closes(0))).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource({
    "service,1.5",
    "service,0:01:30",
    "service (s),90",
    "Service time [hours],0.025",
    "service_sec,90",
    "service,1 min 30 s",
    "service (min),90 s"
  })
  void aServiceTimeFollowsTheUnitOfItsHeading(String heading, String cell) {
    Stops stops = withOneStop(heading, cell);
    assertThat(stops.showDuration(stops.serviceTime(0))).isEqualByComparingTo("1.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          closes       | soon             | closes must be a time such as 08:30
          closes       | 8:75             | closes must be a time such as 08:30
          closes       | 2026-01-05 08:30 | with no date
          opens,closes | 10:00,2:00       | closes before it opens
          opens,closes | 9,10:00          | mix times of day and plain numbers
          window       | 9:00             | two times
          demand       | -1               | the demand is negative
          demand       | lots             | demand must be a finite number
          skip price   | -1               | the price is negative
          vehicle      | van              | vehicle must be a whole number
          pickup       | B                | which is no stop
          pickup       | A                | lead back to this stop
          """)
  void aBadCellIsLocated(String headings, String cells, String message) {
    assertThatThrownBy(() -> withOneStop(headings, cells))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("line 3", message);
  }

  @Test
  void timesOfDayNeedASpeed() {
    assertThatThrownBy(() -> bench.table("x,y,closes\n0,0\n3,4,8:30\n"))
        .hasMessageContaining("--set speed");
  }

  @Test
  void whatHasNoEffectIsPointedOut() {
    Task<?, ?> task = bench.table("name,x,y,demand,Phone\nD,0,0\nA,3,4,2,555\n");
    assertThat(task.warnings()).singleElement().asString().contains("--set capacity");
    assertThat(task.input().ignored()).containsExactly("Phone");
  }

  @Test
  void headingsMatchByWordsAndTheCapacityTakesTheUnitOfTheDemands() {
    String table = "stop_name,stop_lat,stop_lon,Demand kg\nD,0,0,\nA,0,1,800\nB,0,2,0.7 t\n";
    assertThat(check(bench.table(table, "capacity=1.5t"), "A B").feasible()).isTrue();
    assertThat(check(bench.table(table, "capacity=1.4t"), "A B").feasible()).isFalse();
  }

  @Test
  void theDepotIsMarkedOrNamedOrChosenOrFirst() {
    String table = "name,x,y,demand,depot\nA,3,4,2,\nB,0,0,0,%s\n";
    assertThat(check(bench.table(table.formatted("yes")), "A").feasible()).isTrue();
    assertThat(check(bench.table(table.formatted(""), "depot=B"), "A").feasible()).isTrue();
    assertThat(check(bench.table(table.formatted("").replace("B", "Depot")), "A").feasible())
        .isTrue();
    assertThatThrownBy(() -> bench.table(table.formatted("")))
        .hasMessageContainingAll("line 2", "taken as the depot", "--set depot");
  }

  @Test
  void latitudesAndLongitudesGiveGreatCircles() {
    Task<?, ?> task = bench.table("name,lat,lon\nD,0,0\nA,0,1\n", "closed=false");
    assertThat(cost(task, "A")).isCloseTo(111.195, within(0.001));
  }

  @Test
  void matricesAreMatchedByNameAndMayBeAsymmetric() {
    bench.write("km.csv", ",B,X,A,D\nB,0,9,20,3\nX,9,0,9,9\nA,2,9,0,10\nD,30,9,1.5,0\n");
    bench.write("minutes.csv", ",D,A,B\nD,0,10,50\nA,10,0,15\nB,50,45,0\n");
    String table = "name,opens,closes\nD,8:00,\nA,,\nB,,8:30\n";
    Task<?, ?> task = bench.table(table, "distances=km.csv", "times=minutes.csv");
    assertThat(cost(task, "A B")).isEqualTo(6.5);
    assertThat(cost(task, "B A")).isEqualTo(60);
    assertThat(check(task, "A B").feasible()).isTrue();
    assertThat(check(task, "B A").violations()).singleElement().asString().contains("08:50");
    assertThatThrownBy(() -> bench.table(table + "C,,\n", "distances=km.csv"))
        .hasMessageContaining("km.csv has no row for 'C'");
    assertThatThrownBy(() -> bench.table(table)).hasMessageContaining("--set distances");
  }
}
