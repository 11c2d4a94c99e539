package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.kinbo.launcher.process.ExitStatus;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/**
 * Small files of kinds that trip solvers, each with its optimum or the word its error must hold.
 */
class EverydayInputsTest {

  private static Run solve(String file, String arguments) {
    List<Object> words =
        new ArrayList<>(List.of("solve", Run.EVERYDAY.resolve(file), "--json", "--iterations=200"));
    if (arguments != null) {
      words.addAll(List.of(arguments.split(" ", -1)));
    }
    return Run.kinbo(words.toArray());
  }

  @ParameterizedTest(name = "{0} {1}: {3}")
  @CsvFileSource(resources = "/everyday/expected.csv", numLinesToSkip = 1)
  void givesTheRightAnswer(String file, String arguments, String expected, String why) {
    Run run = solve(file, arguments);
    if (expected.startsWith("error: ")) {
      run.wasRefused(expected.substring("error: ".length()));
    } else if (expected.equals("infeasible")) {
      assertThat(run.status()).as(why).isEqualTo(ExitStatus.NOT_FEASIBLE);
      assertThat(run.json()).containsEntry("feasible", false);
      assertThat(run.err()).containsIgnoringCase("row");
    } else {
      assertThat(run.succeeded().objective())
          .as(why)
          .isCloseTo(new BigDecimal(expected), withinPercentage(1e-3));
    }
  }

  @Test
  void whatMayBeAMistakeIsWarnedOf() {
    assertThat(solve("unit-square.tsp", null).err()).contains("warning", "0");
    assertThat(solve("asymmetric-as-tsp.tsp", null).err()).contains("warning", "asymmetric");
    Run spreadsheet = solve("stops-spreadsheet.csv", null);
    assertThat(spreadsheet.err()).contains("warning", "windows-1252");
    assertThat(spreadsheet.out()).contains("Besançon");
  }
}
