package dev.kinbo.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Results that release 1.1 saved for a model of each shape. Never write them anew. */
class SavedModelsIT {
  private static final Kinbo KINBO = Kinbo.create();
  private static final Path SAVED =
      Installation.ROOT.resolve("launcher/src/test/resources/format-1/1.1");

  @ParameterizedTest
  @CsvSource({"qap, 548", "gap, 556", "cvrp, 634"})
  void aResultOpensWithItsObjective(String problem, long objective) {
    Path folder = SAVED.resolve(problem);
    Task<?, ?> task =
        KINBO.read(folder.resolve("instance.txt"), Options.defaults().withProblem(problem));
    assertThat(objectiveOf(task, folder.resolve("result.json"))).isEqualTo(objective);
  }

  private static <I, X> long objectiveOf(Task<I, X> task, Path file) {
    var verdict = task.check(KINBO.solutionFiles().read(task, file).solution());
    assertThat(verdict.violations()).isEmpty();
    return verdict.objective();
  }
}
