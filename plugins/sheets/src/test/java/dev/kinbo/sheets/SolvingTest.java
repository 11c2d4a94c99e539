package dev.kinbo.sheets;

import static dev.kinbo.sheets.Workbench.BRIEF;
import static dev.kinbo.sheets.Workbench.KINBO;
import static dev.kinbo.sheets.Workbench.json;
import static dev.kinbo.sheets.Workbench.list;
import static dev.kinbo.sheets.Workbench.number;
import static dev.kinbo.sheets.Workbench.solve;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolvingTest {
  private final Workbench bench;

  SolvingTest(@TempDir Path folder) {
    bench = new Workbench(folder);
  }

  /** The pieces fill 10 x 6 exactly, and the first layout is at the bound without doing so. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void goesOnAtTheBoundUntilTheOffcutStopsGrowing(boolean repeatable) {
    Task<?, ?> task = bench.read("width,height;7,2;3,2;4,4;6,1;2,3;4,3", "sheet=10x11");
    Options timed = Options.defaults().withThreads(2).withTime(Duration.ofMinutes(5));
    Result<?> result =
        KINBO.solve(task, repeatable ? timed.withIterations(10_000_000) : timed).run();
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
    assertThat(result.iterations()).isBetween(1000L, 1_000_000L);
    Map<?, ?> offcut = (Map<?, ?>) json(result).getOrDefault("offcut", Map.of());
    assertThat(number(offcut, "width") * number(offcut, "height")).isEqualTo(50);
  }

  @Test
  void eachMaterialAndThicknessGetsItsOwnSheets() {
    Result<?> result =
        solve(
            bench.read(
                "width,height,material,thickness;1,1,oak,18;1,1,Oak,18.0;1,1,oak,12;1,1,ash,18",
                "sheet=9x9"));
    assertThat(list(result, "sheets"))
        .extracting(sheet -> sheet.get("material"))
        .containsExactly("oak 18", "oak 12", "ash 18");
  }

  @Test
  void keepsTheGrain() {
    String list = "name,width,height,grain;a,2,6,length;b,6,2,width;c,6,2,";
    assertThat(list(solve(bench.read(list, "sheet=6x6 rotate=true")), "placements"))
        .allMatch(piece -> number(piece, "sheet") == 1 && number(piece, "height") == 6)
        .filteredOn(piece -> Boolean.FALSE.equals(piece.get("rotated")))
        .extracting(piece -> piece.get("id"))
        .containsExactly("a");
  }

  @Test
  void usesOffcutsAndCheapSheetsAsFarAsTheyLast() {
    Result<?> result =
        solve(
            bench.withStock(
                "width,height,qty;5,5,9",
                "name,width,height,count,price;full,10,10,,10;half,5,10,1,4;rest,5,6,3,0"));
    assertThat(result.verdict().violations()).isEmpty();
    assertThat(result.objective()).isEqualByComparingTo("14");
  }

  @Test
  void materialsShareStockThatNamesNone() {
    Result<?> result =
        solve(bench.withStock("width,height,material;5,5,oak;5,5,ash", "width,height,count;9,9,1"));
    assertThat(result.verdict().violations())
        .singleElement()
        .asString()
        .contains("too little stock");
  }

  @Test
  void goesOnFromTheLayoutOfAnEarlierList() {
    Result<?> earlier = solve(bench.read("name,width,height,qty;a,5,5,3;b,2,2,1", "sheet=10x10"));
    List<String> changes = new ArrayList<>();
    Result<?> later =
        resume(
            bench.read("name,width,height,qty;a,5,5,3;c,5,4,1", "sheet=10x10"),
            save(earlier),
            changes);
    assertThat(changes).hasSize(2);
    assertThat(later.verdict().violations()).isEmpty();
    assertThat(later.objective()).isEqualByComparingTo("1");
  }

  private <X> Path save(Result<X> result) {
    Path file = bench.folder().resolve("result.json");
    KINBO.solutionFiles().write(result.task(), result, file);
    return file;
  }

  private static <X> Result<X> resume(Task<?, X> task, Path file, List<String> changes) {
    return KINBO
        .solve(task, BRIEF)
        .from(KINBO.solutionFiles().readStart(task, file, changes::add))
        .run();
  }
}
