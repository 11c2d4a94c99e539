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
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Files that release 1.0.0 saved. Every later release must open them, so never write them anew.
 * Their solutions are better than one iteration finds, which shows that a solve took them up.
 */
@ParameterizedClass
@ValueSource(strings = {"tsp", "setpartition", "packing"})
class FormatVersion1Test {
  @Parameter String problem;

  private Path saved(String name) {
    return Run.ROOT.resolve("launcher/src/test/resources/format-1").resolve(problem).resolve(name);
  }

  private Path instance() {
    return saved(problem.equals("tsp") ? "instance.tsp" : "instance.csv");
  }

  /** Runs a command on the instance, with the width that a cut list leaves to the command line. */
  private Run run(String command, Object... flags) {
    List<Object> words = new ArrayList<>(List.of(command, instance(), "--json"));
    words.addAll(List.of(flags));
    if (problem.equals("packing")) {
      words.add("--set=width=1220");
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
        Run.kinbo("solve", instance(), "--resume", checkpoint, "--iterations=1", "--json")
            .succeeded();
    assertThat(run.objective()).isLessThanOrEqualTo(Run.objectiveIn(saved("checkpoint.json")));
    for (String field : new String[] {"problem", "seed", "threads", "strategy"}) {
      assertThat(run.json()).containsEntry(field, before.get(field));
    }
  }
}
