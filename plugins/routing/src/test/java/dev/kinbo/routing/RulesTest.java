package dev.kinbo.routing;

import static dev.kinbo.routing.Workbench.KINBO;
import static dev.kinbo.routing.Workbench.check;
import static dev.kinbo.routing.Workbench.cost;
import static dev.kinbo.routing.Workbench.json;
import static dev.kinbo.routing.Workbench.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RulesTest {
  private Workbench bench;

  @BeforeEach
  void open(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  @Test
  void aShortFleetSaysWhichStopsDoNotFit() {
    String table = "name,x,y,demand\nD,0,0\nA,1,0,0.6\nB,2,0,0.5\nC,3,0,0.4\n";
    Task<?, ?> task = bench.table(table, "capacity=1", "vehicles=1");
    assertThat(check(task, "A B C").violations())
        .containsExactly(
            "'B' does not fit on vehicle 1: its demand is 0.5, and only 0.4 of the capacity of 1 is left");
    assertThat(solve(task).verdict().advice()).contains("at least 2 vehicles", "--set vehicles");
  }

  @Test
  void aStopThatFitsNowhereLeavesTheOthersPlanned() {
    String table = "name,x,y,closes\nD,0,0\nA,10,0,0:15\nB,0,10,0:15\nFar,0,-60,0:30\n";
    assertThat(solve(bench.table(table, "speed=60")).verdict().violations())
        .singleElement()
        .asString()
        .contains("'Far'", "even straight from the depot it is reached at 01:00");
  }

  @Test
  void theDepotsClosingTimeBindsOnlyRoutesThatReturn() {
    String table = "name,x,y,closes\nD,0,0,15\nA,10,0\n";
    assertThat(check(bench.table(table), "A").violations())
        .singleElement()
        .asString()
        .contains("the depot is not reached before 20");
    assertThat(check(bench.table(table, "closed=false"), "A").feasible()).isTrue();
  }

  @Test
  void aShiftStartsAsLateAsTheWindowsAllow() {
    String table = "name,x,y,opens,closes\nD,0,0\nA,10,0,8:00,9:00\nB,20,0,10:00,11:00\n";
    assertThat(check(bench.table(table, "speed=60", "shift=1:30"), "A B").feasible()).isTrue();
    assertThat(check(bench.table(table, "speed=60", "shift=89"), "A B").violations())
        .containsExactly(
            "'B' does not fit on vehicle 1: with it the route takes 01:30, and the longest shift is 01:29");
  }

  @Test
  void anOptionalStopIsServedOnlyIfThatIsCheaper() {
    Task<?, ?> task = bench.table("name,x,y,skip price\nD,0,0\nA,5,0,11\nB,-5,0,9\n");
    Result<?> result = solve(task);
    assertThat(result.objective()).isEqualByComparingTo("19");
    assertThat(json(result)).containsEntry("skipped", List.of("B"));
    assertThat(cost(task)).isEqualTo(20);
  }

  @Test
  void aPinnedStopKeepsItsVehicle() {
    Task<?, ?> task = bench.table("name,x,y,vehicle\nD,0,0\nA,5,0,1\nB,6,0,4\nC,7,0\n");
    assertThat(json(solve(task)).toString()).matches(".*\\[\\[A], \\[], \\[], \\[(B, C|C, B)]].*");
    assertThat(check(task, "A B C").violations())
        .containsExactly("'B' does not fit on vehicle 1: it is pinned to vehicle 4");
  }

  @Test
  void aDeliveryFollowsItsPickupOnOneVehicle() {
    Task<?, ?> task = bench.table("name,x,y,pickup\nD,0,0\nA,1,0,B\nB,9,0\n", "closed=false");
    assertThat(json(solve(task))).containsEntry("routes", List.of(List.of("B", "A")));
    assertThat(check(task, "A B").violations()).singleElement().asString().contains("pickup 'B'");
    assertThat(check(task, "B", "A").violations()).hasSize(2);
  }

  /** With verifying on, each fast form is compared with its plain one after every move. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void theFastFormsAgreeWithThePlainOnes(int seed) {
    RandomGenerator random = new SplittableRandom(seed);
    int stops = 9;
    StringBuilder table =
        new StringBuilder("name,demand,opens,closes,service,pickup\nS0,0,20,300\n");
    StringBuilder matrix = new StringBuilder();
    for (int stop = 1; stop <= stops; stop++) {
      int opens = random.nextInt(200);
      String closes = stop % 4 == 0 ? "" : Integer.toString(opens + random.nextInt(60));
      table.append(
          "S%s,%s,%s,%s,%s,%s\n"
              .formatted(
                  stop,
                  random.nextInt(9),
                  opens,
                  closes,
                  random.nextInt(9),
                  stop == 2 ? "S1" : ""));
    }
    for (int from = 0; from <= stops; from++) {
      random.ints(stops + 1, 1, 40).forEach(leg -> matrix.append(leg).append(','));
      matrix.append('\n');
    }
    bench.write("legs.csv", matrix.toString());
    Task<?, ?> task =
        bench.table(
            table.toString(),
            "distances=legs.csv",
            "capacity=20",
            "shift=110",
            "vehicles=3",
            "closed=" + (seed % 2 == 0));
    Options verifying = Workbench.BRIEF.withStrategy("ils").withIterations(10).withVerify(true);
    assertThat(KINBO.solve(task, verifying).run().fault()).isEmpty();
  }
}
