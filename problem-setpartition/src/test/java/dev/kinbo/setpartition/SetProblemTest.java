package dev.kinbo.setpartition;

import static dev.kinbo.setpartition.Examples.KINBO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Stop;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.Drawing;
import dev.kinbo.engine.output.WriterSink;
import dev.kinbo.setpartition.problem.SetProblem;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SetProblemTest {
  private static final Options OPTIONS = Examples.iterations(500);

  private final SetProblem problem = new SetProblem();

  private static SetInstance flights() {
    SetBuilder builder = new SetBuilder();
    int out = builder.addRow("out", Sense.PARTITION);
    int back = builder.addRow("back", Sense.PARTITION);
    builder.addRow("night", Sense.COVER);
    builder.addColumn("return", new BigDecimal("4.5"), out, back);
    return builder.addColumn("single", BigDecimal.ONE, out).build(warning -> {});
  }

  @Test
  void theCheckNamesEachViolatedRowAndTheHopelessOnesFirst() {
    assertThat(problem.check(flights(), new Selection(0, 1)).violations())
        .containsExactly("row night is in no column at all", "row out is in 2 chosen columns");
  }

  @Test
  void aRowInNoColumnEndsTheSolveAtOnceWithTheRestSatisfied() {
    Result<Selection> result = Examples.solve(flights(), OPTIONS);
    assertThat(result.stop()).isEqualTo(Stop.INFEASIBLE);
    assertThat(result.solution()).isEqualTo(new Selection(0));
  }

  @Test
  void refusesSolutionsWithUnknownOrRepeatedColumns() {
    assertThat(problem.fromJson(flights(), Map.of("columns", List.of("single"))))
        .isEqualTo(new Selection(1));
    for (List<String> ids : List.of(List.of("triple"), List.of("single", "single"))) {
      assertThatThrownBy(() -> problem.fromJson(flights(), Map.of("columns", ids)))
          .isInstanceOf(InputException.class)
          .hasMessageContaining(ids.get(0));
    }
  }

  @Test
  void drawsEachChosenSetWithItsRows() {
    Drawing drawing = new Drawing();
    problem.draw(flights(), new Selection(0), drawing);
    assertThat(drawing.boxes())
        .extracting(Drawing.Box::label)
        .containsExactly("return: 4.5", "out", "back", "night is in no chosen set");
  }

  @Test
  void aGeneratedInstanceIsSolvedAndItsSolutionSurvivesBeingSaved(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("crews.csv");
    try (WriterSink sink = new WriterSink(Files.newBufferedWriter(file))) {
      KINBO.generate("setpartition", 40, OPTIONS, sink);
    }
    assertRoundTrips(KINBO.read(file, OPTIONS), folder);
  }

  private static <I, X> void assertRoundTrips(Task<I, X> task, Path folder) {
    Result<X> result = KINBO.solve(task, OPTIONS).run();
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
    for (String name : List.of("answer.csv", "answer.json")) {
      KINBO.solutionFiles().write(task, result, folder.resolve(name));
      assertThat(KINBO.solutionFiles().read(task, folder.resolve(name)).solution())
          .isEqualTo(result.solution());
    }
  }

  @ParameterizedTest
  @CsvSource({"sppnw41.txt, 11307", "sppaa02.txt, 30494", "scp41.txt, 429", "air03.mps.gz, 340160"})
  void provesPublishedOptima(String name, long optimum) {
    Path file = Path.of(System.getProperty("kinbo.shared", ""), "data", "setpartition", name);
    assumeTrue(Files.exists(file), "the benchmark instances are not beside the project");
    Result<?> result = KINBO.solve(KINBO.read(file, OPTIONS), OPTIONS).run();
    assertThat(result.stop()).isEqualTo(Stop.OPTIMAL);
    assertThat(result.verdict().objective()).isEqualTo(optimum);
  }
}
