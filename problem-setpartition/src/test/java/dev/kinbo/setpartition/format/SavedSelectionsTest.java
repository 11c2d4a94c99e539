package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.Examples.KINBO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.kinbo.api.InputException;
import dev.kinbo.setpartition.Selection;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Solution files, read back for the same instance and for one that has changed. */
class SavedSelectionsTest extends SolvedFiles {
  private static final String ROUTES = "name,cost,stops~p,9,C B~q,1,A B C~r,1,D~s,9,A";

  private final List<String> changes = new ArrayList<>();

  private Path saved(String instance, String ending) {
    Path file = folder.resolve("chosen." + ending);
    KINBO.solutionFiles().write(task(instance), solve(instance), file);
    return file;
  }

  private Selection checked(String instance, Path file) {
    return KINBO.solutionFiles().read(task(instance), file).solution();
  }

  private Selection start(String instance, Path file) {
    changes.clear();
    return KINBO.solutionFiles().readStart(task(instance), file, changes::add);
  }

  @Test
  void outputsKeepTheOrderOfASetsElements() {
    assertThat(saved(ROUTES, "csv")).content().contains("q,1,A B C");
    assertThat(saved(ROUTES, "svg")).content().containsSubsequence(">A<", ">B<", ">C<");
    assertThat(saved("3 1~5 3 2 3 1", "csv")).content().contains("1,5,2 3 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"json", "csv", "sol"})
  void aStartKeepsWhatFitsAndCompletesIt(String ending) {
    Path file = saved(ROUTES, ending);
    assertThat(checked(ROUTES, file)).isEqualTo(new Selection(1, 2));
    assertThat(start(ROUTES, file)).isEqualTo(new Selection(1, 2));
    assertThat(changes).isEmpty();

    String renamed = ROUTES.replace("~r,", "~t,");
    assertThat(start(renamed, file)).isEqualTo(new Selection(1, 2));
    assertThat(changes)
        .satisfiesExactly(
            gone -> assertThat(gone).endsWith("dropped: r."),
            added -> assertThat(added).endsWith(": t."));
    assertThatThrownBy(() -> checked(renamed, file)).isInstanceOf(InputException.class);

    assertThat(start(ROUTES.replace("1,D", "1,D A"), file)).isEqualTo(new Selection(1));
    assertThat(changes)
        .satisfiesExactly(
            clash -> assertThat(clash).contains("overlap"),
            open -> assertThat(open).endsWith(": D."));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# Objective value = 2~p -0~q 1~r 0.99999999~gone 0",
        "=obj= 2~q 1~r 1",
        "solution status: optimal solution found~objective value:    2~q    1 \t(obj:1)~r 1 (obj:1)",
        "Optimal - objective value 2.0~ 0 A 1 0~ 1 B 1 0~ 0 p 0 9~** 1 q 1 1~ 2 r 1 1",
        "Model status~Optimal~~# Primal solution values~Feasible~Objective 2~# Columns 3~p 0~q 1~r 1~# Rows 1~A 1",
        "Problem: m~ No. Row name Activity~--- ---~ 1 A 1 1 =~~ No. Column name Activity~--- ---~ 1 p * 0 0 1~ 2 q~ * 1 0 1~ 3 r * 1 0 1~~End of output",
        "<?xml version = \"1.0\"?>~<CPLEXSolution>~<variables>~<variable name=\"q\" index=\"1\" value=\"1\"/>~<variable name=\"r\" index=\"2\" value=\"1\"/>~</variables>"
      })
  void readsTheSolutionsOfMipSolvers(String text) {
    assertThat(checked(ROUTES, file("a.sol", text))).isEqualTo(new Selection(1, 2));
  }

  @Test
  void refusesAFractionAndAFileWithNoSolution() {
    assertThatThrownBy(() -> checked(ROUTES, file("a.sol", "q 1~r 0.5")))
        .hasMessageContainingAll("line 2", "0.5");
    assertThatThrownBy(() -> checked(ROUTES, file("a.sol", "Model status~Infeasible")))
        .hasMessageContaining("find a solution");
  }
}
