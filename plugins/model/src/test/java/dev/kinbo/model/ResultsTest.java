package dev.kinbo.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a model's results say, and how they are read back. */
class ResultsTest {
  private static final Model VANS =
      Model.sequences(4, 2)
          .names(List.of("mill", "farm", "shop", "school"))
          .decimals(1)
          .optional(item -> item == 3, item -> 25)
          .minimize("distance", Term.links((from, to) -> 10))
          .atMost("load", Term.sum(item -> 20), 45);

  @Test
  void theCheckGivesEachTermAndSaysWhereAConstraintIsBroken() {
    Task<Model, Solution> task = Solver.task(VANS);
    Solution solution =
        task.fromJson(Map.of("sequences", List.of(List.of(), List.of("shop", "mill", "farm"))));
    assertThat(task.check(solution).objective()).isEqualTo(65);
    assertThat(task.check(solution).violations())
        .containsExactly("'load' is broken by 1.5 in sequence 2 (shop, mill, farm)");
    assertThat(task.terms(solution).toString()).isEqualTo("{left out=2.5, distance=4, load=1.5}");
    assertThat(task.toJson(solution)).containsEntry("leftOut", List.of("school"));
  }

  @Test
  void itemsWithNoNamesCountFromOne() {
    Model order =
        Model.order(3)
            .minimize("rank", items -> items.get(0) + 2L * items.get(1) + 3L * items.get(2));
    assertThat(Solver.solve(order, Solver.options(10)).toJson())
        .containsEntry("solution", Map.of("order", List.of(3, 2, 1)))
        .containsKey("terms");
  }

  @Test
  void aSolutionThatLacksAnItemOrBreaksAPinIsMendedWhenStartedFrom() {
    Model model = VANS.pin(0, 1);
    Task<Model, Solution> task = Solver.task(model);
    Solution stale = Solution.of(model, new int[] {0, 1});
    assertThat(task.check(stale).violations())
        .containsExactly("item mill is pinned to sequence 2", "item shop is missing");
    assertThat(Solver.KINBO.solve(task, Solver.options(20)).from(stale).run().feasible()).isTrue();
  }

  @Test
  void aStartIsFittedToAnInstanceThatHasChanged(@TempDir Path folder) throws IOException {
    List<String> expected =
        List.of(
            "Items that are gone were dropped: port.",
            "Items that had no place were put in: farm.");
    List<String> changes = new ArrayList<>();
    Solution fromJson =
        ModelProblem.OF_MODEL.startFromJson(
            VANS,
            Map.of("sequences", List.of(List.of("port", "mill"), List.of("shop"), List.of("farm"))),
            changes::add);
    assertThat(changes).isEqualTo(expected);
    assertThat(fromJson).isEqualTo(Solution.of(VANS, new int[] {0, 1}, new int[] {2}));

    Path file = folder.resolve("start.csv");
    Files.writeString(file, "item,sequence,position\nport,1,1\nmill,1,2\nshop,2,1\nfarm,3,1\n");
    changes.clear();
    assertThat(Solver.KINBO.solutionFiles().readStart(Solver.task(VANS), file, changes::add))
        .isEqualTo(fromJson);
    assertThat(changes).isEqualTo(expected);
  }

  @Test
  void aSolutionOfAnotherInstanceIsRefused() {
    Task<Model, Solution> task = Solver.task(VANS);
    assertThatThrownBy(() -> task.fromJson(Map.of("sequences", List.of(List.of("port")))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no item 'port'");
    assertThatThrownBy(
            () -> task.fromJson(Map.of("sequences", List.of(List.of("mill"), List.of("mill")))))
        .hasMessageContaining("stands twice");
    assertThatThrownBy(() -> task.fromJson(Map.of("order", List.of("mill"))))
        .hasMessageContaining("no 'sequences'");
  }

  @ParameterizedTest
  @EnumSource(RandomModels.Kind.class)
  void csvIsReadBack(RandomModels.Kind kind, @TempDir Path folder) {
    Model model = RandomModels.of(kind, RandomModels.Way.SUM, 7, 4);
    Task<Model, Solution> task = Solver.task(model);
    Result<Solution> result = Solver.solve(model, Solver.options(5));
    Path file = folder.resolve("solution.csv");
    Solver.KINBO.solutionFiles().write(task, result, file);
    assertThat(Solver.KINBO.solutionFiles().read(task, file).solution())
        .isEqualTo(result.solution());
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void aSeedRepeats(int threads) {
    Model model = RandomModels.of(RandomModels.Kind.SEQUENCES, RandomModels.Way.TWO_WAY, 40, 1);
    Options options = Solver.options(100).withThreads(threads);
    assertThat(Solver.solve(model, options).solution())
        .isEqualTo(Solver.solve(model, options).solution());
  }
}
