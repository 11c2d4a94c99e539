package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Files that the releases saved. Every later release must open them, so never write them anew. But
 * for the sheets, their solutions are better than one iteration finds, which shows that a solve
 * took them up.
 */
@ParameterizedClass
@CsvSource({
  "1.0, tsp,", "1.0, setpartition,", "1.0, packing, --set=width=1220",
  "1.1, tsp,", "1.1, routing, --problem=routing --set=capacity=60 --set=speed=25",
      "1.1, sheets, --set=sheet=1220x2440"
})
class FormatVersion1Test {
  static final Path SAVED = Run.ROOT.resolve("launcher/src/test/resources/format-1");

  @Parameter(0)
  String release;

  @Parameter(1)
  String problem;

  /** What the instance leaves to the command line. */
  @Parameter(2)
  String shaping;

  private Path saved(String name) {
    return SAVED.resolve(release).resolve(problem).resolve(name);
  }

  private Path instance() {
    return saved(problem.equals("tsp") ? "instance.tsp" : "instance.csv");
  }

  private Run run(String command, Object... flags) {
    List<Object> words = new ArrayList<>(List.of(command, instance(), "--json", Run.DROP_INS));
    words.addAll(List.of(flags));
    if (shaping != null) {
      words.addAll(List.of(shaping.split(" ")));
    }
    return Run.kinbo(words.toArray()).succeeded();
  }

  @Test
  void checkGivesTheSavedObjective() {
    for (String name : new String[] {"result.json", "checkpoint.json"}) {
      Run check = run("check", saved(name));
      assertThat(check.objective()).isEqualByComparingTo(Run.objectiveIn(saved(name)));
    }
  }

  @Test
  void aSolveStartsFromTheResult() {
    Path result = saved("result.json");
    Run run =
        run("solve", "--initial", result, "--strategy=descent", "--iterations=1", "--threads=1");
    assertThat(run.objective()).isLessThanOrEqualTo(Run.objectiveIn(result));
    assertThat(run.json()).containsKeys(Run.jsonIn(result).keySet().toArray(String[]::new));
  }

  @Test
  void aSolveResumesTheCheckpointWithItsFlags(@TempDir Path folder) throws IOException {
    Map<String, Object> before = Run.jsonIn(saved("checkpoint.json"));
    Path checkpoint = Files.copy(saved("checkpoint.json"), folder.resolve("checkpoint.json"));
    Run run =
        Run.kinbo(
                "solve",
                instance(),
                "--resume",
                checkpoint,
                "--iterations=1",
                "--json",
                Run.DROP_INS)
            .succeeded();
    assertThat(run.objective()).isLessThanOrEqualTo(Run.objectiveIn(saved("checkpoint.json")));
    for (String field : new String[] {"problem", "seed", "threads", "strategy"}) {
      assertThat(run.json()).containsEntry(field, before.get(field));
    }
    assertThat(run.err()).doesNotContain("damaged");
    if (before.get("memory") instanceof Map<?, ?> memory) {
      assertThat(
              ((Map<?, ?>) Run.jsonIn(checkpoint).get("memory"))
                  .keySet()
                  .containsAll(memory.keySet()))
          .as("the population goes on")
          .isTrue();
    }
  }
}
