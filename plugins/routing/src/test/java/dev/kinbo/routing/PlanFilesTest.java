package dev.kinbo.routing;

import static dev.kinbo.routing.Workbench.BAKERY;
import static dev.kinbo.routing.Workbench.BRIEF;
import static dev.kinbo.routing.Workbench.KINBO;
import static dev.kinbo.routing.Workbench.solve;
import static dev.kinbo.routing.Workbench.with;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanFilesTest {
  private static final String TABLE =
      """
      name,x,y,demand,opens,closes,service,skip price
      D,0,0,,7:00,
      A,10,0,2,8:00,8:00,5
      =B,20,0,3,8:30,9:00,5
      Far,900,0,1,,,,1
      """;

  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  private Task<?, ?> read(String table) {
    return bench.table(table, "speed=60", "capacity=9");
  }

  @Test
  void theTableHasVehicleArrivalWaitAndLoad() {
    assertThat(bench.save(solve(read(TABLE)), "plan.csv"))
        .hasContent(
            """
            vehicle,order,name,arrival,wait,departure,load,distance
            1,0,D,,,07:50,5,0
            1,1,A,08:00,0,08:05,3,10
            1,2,'=B,08:15,15,08:35,0,20
            1,3,D,08:55,,,0,40
            ,,Far,,,,,
            """);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.json", "plan.csv"})
  void anEarlierPlanIsAStartButFailsTheCheck(String name) {
    Path plan = bench.save(solve(read(TABLE)), name);
    Task<?, ?> today = read(TABLE.replace("A,10", "New,10"));
    List<String> changes = new ArrayList<>();
    assertThat(solveFrom(today, plan, changes).objective()).isEqualByComparingTo("41");
    assertThat(changes)
        .containsExactly(
            "Stops that are gone were dropped: A.", "Stops that are new will be planned in: New.");
    assertThatThrownBy(() -> KINBO.solutionFiles().read(today, plan))
        .hasMessageContaining("no stop 'A'");
  }

  @Test
  void aPlanForALargerFleetIsAStartToo() {
    Path plan = bench.write("plan.json", "{\"routes\": [[\"A\"], [\"B\"]]}");
    Task<?, ?> task = bench.table("name,x,y\nD,0,0\nA,1,0\nB,2,0\n", "vehicles=1");
    List<String> changes = new ArrayList<>();
    assertThat(solveFrom(task, plan, changes).feasible()).isTrue();
    assertThat(changes).singleElement().asString().contains("takes 2 vehicles");
  }

  private static <X> Result<X> solveFrom(Task<?, X> task, Path plan, List<String> changes) {
    X start = KINBO.solutionFiles().readStart(task, plan, changes::add);
    return KINBO.solve(task, BRIEF).from(start).run();
  }

  @Test
  void theSampleIsSolvedMappedAndDrawn() {
    Result<?> result = solve(KINBO.read(BAKERY, with("speed=25", "capacity=60")));
    assertThat(result.verdict().violations()).isEmpty();
    assertThat(bench.save(result, "plan.geojson"))
        .content()
        .contains(
            "\"LineString\",\"coordinates\":[[5.0655,52.1085]", "\"depot\":true", "\"arrival\"");
    assertThat(bench.save(result, "plan.svg")).content().contains("Hospital Kitchen (vehicle 1)");
  }
}
