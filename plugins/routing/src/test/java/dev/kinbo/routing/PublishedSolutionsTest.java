package dev.kinbo.routing;

import static dev.kinbo.routing.Workbench.BRIEF;
import static dev.kinbo.routing.Workbench.KINBO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.api.problem.Verdict;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class PublishedSolutionsTest {
  private static final Path FOLDER = Path.of(System.getProperty("kinbo.shared"), "data", "routing");

  @Test
  void eachScoresItsListedValue() throws IOException {
    assumeTrue(Files.isDirectory(FOLDER), "The benchmark files are not in " + FOLDER);
    List<String> rows = Files.readAllLines(FOLDER.resolve("best-known.csv"));
    assertThat(rows).hasSizeGreaterThan(1);
    for (String row : rows.subList(1, rows.size())) {
      String[] cells = row.split(",", -1);
      Task<?, ?> task = KINBO.read(FOLDER.resolve(cells[0]), BRIEF);
      Verdict verdict = check(task, FOLDER.resolve(cells[0].replace(".vrp", ".sol")));
      assertThat(verdict.violations()).as(cells[0]).isEmpty();
      assertThat(task.warnings()).as(cells[0]).isEmpty();
      assertThat(task.objective().toDecimal(verdict.objective())).isEqualByComparingTo(cells[1]);
    }
  }

  private static <X> Verdict check(Task<?, X> task, Path file) {
    return task.check(KINBO.solutionFiles().read(task, file).solution());
  }
}
