package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.launcher.process.ExitStatus;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Small files of kinds that trip solvers, each with its optimum or the word its error must hold.
 */
class EverydayInputsTest {

  private static final Path SHARED = Path.of(System.getProperty("kinbo.shared"), "inputs");

  private static Run solve(String file, String arguments) {
    return solve(Run.EVERYDAY.resolve(file), arguments == null ? "" : arguments);
  }

  private static Run solve(Path file, String arguments) {
    List<Object> words = new ArrayList<>(List.of("solve", file, "--json", "--iterations=200"));
    if (!arguments.isEmpty()) {
      words.addAll(List.of(arguments.split(" ", -1)));
    }
    return Run.kinbo(words.toArray());
  }

  @TestFactory
  Stream<DynamicTest> ownSamples() {
    return cases(Run.EVERYDAY);
  }

  @TestFactory
  Stream<DynamicTest> sharedSamples() {
    assumeTrue(Files.isDirectory(SHARED), "There is no " + SHARED);
    return Stream.of(SHARED, SHARED.resolve("misread")).flatMap(EverydayInputsTest::cases);
  }

  /** The rows of a folder's expected.csv: a file, flags, outcomes parted by bars, and why. */
  private static Stream<DynamicTest> cases(Path folder) {
    try (SourceFile source = SourceFile.open(folder.resolve("expected.csv"))) {
      List<DynamicTest> tests = new ArrayList<>();
      for (Row row : source.table(Column.required("file"), Column.required("expected"))) {
        tests.add(
            dynamicTest(
                row.text(0) + " " + row.text(1) + ": " + row.text(3),
                () -> {
                  Run run = solve(folder.resolve(row.text(0)), row.text(1));
                  assertThat(row.text(2).split(" \\| ", -1))
                      .as("%s %s", row.text(0), row.text(1))
                      .anySatisfy(outcome -> require(outcome, run));
                }));
      }
      return tests.stream();
    }
  }

  private static void require(String outcome, Run run) {
    String word = outcome.substring(outcome.indexOf(' ') + 1);
    if (outcome.startsWith("error: ")) {
      run.wasRefused(word);

    } else if (outcome.equals("infeasible")) {
      assertThat(run.status()).isEqualTo(ExitStatus.NOT_FEASIBLE);
      assertThat(run.json()).containsEntry("feasible", false);
      assertThat(run.err()).containsIgnoringCase("row");
    } else {
      assertThat(run.succeeded().objective())
          .isCloseTo(new BigDecimal(outcome), withinPercentage(1e-3));
    }
  }

  @Test
  void aChosenColumnIsReportedAndSurvivesAWorkbookAndACheckpoint(@TempDir Path folder)
      throws IOException {
    Path list = Files.writeString(folder.resolve("a.csv"), "w (cm),h (cm),Anzahl,Ort\n30,70,4,x\n");
    Path book = folder.resolve("layout.xlsx");
    Path checkpoint = folder.resolve("run.json");
    String column = "--column=quantity=Anzahl";
    String width = "--set=width=0.6m";
    Run run =
        Run.kinbo(
            "solve",
            list,
            column,
            width,
            "--iterations=5",
            "--output",
            book,
            "--checkpoint",
            checkpoint);
    assertThat(run.succeeded().out()).contains("4 pieces", "quantity=Anzahl", "Ort");
    assertThat(Run.kinbo("check", list, book, column, width).succeeded().out()).contains("140");
    assertThat(Run.kinbo("solve", list, "--resume", checkpoint, "--json").succeeded().objective())
        .isEqualByComparingTo("140");
  }

  @Test
  void whatMayBeAMistakeIsWarnedOf() {

    assertThat(solve("asymmetric-as-tsp.tsp", null).err()).contains("warning", "asymmetric");
    Run spreadsheet = solve("stops-spreadsheet.csv", null);
    assertThat(spreadsheet.err()).contains("warning", "windows-1252");
    assertThat(spreadsheet.out()).contains("Besançon");
  }
}
