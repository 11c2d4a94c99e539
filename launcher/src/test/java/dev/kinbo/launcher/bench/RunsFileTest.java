package dev.kinbo.launcher.bench;

import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.condition.OS.WINDOWS;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result.Milestone;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Edits during a benchmark, which has so far a failed run with seed 1 and a good one with 2. */
@DisabledOnOs(value = WINDOWS, disabledReason = "There the lock keeps editors out.")
class RunsFileTest {
  private static final TrialOutcome GOOD =
      new TrialOutcome(
          TrialOutcome.Status.FEASIBLE,
          Optional.of(BigDecimal.TEN),
          false,
          1,
          0,
          0,
          "",
          "",
          "",
          List.of(new Milestone(1, BigDecimal.TEN)));

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();
  private Path path;
  private RunsFile file;

  @BeforeEach
  void begin() {
    path = folder.resolve("runs.csv");
    file = new RunsFile(path, warnings::add);
    record(1, TrialOutcome.failure("broken", ""));
    record(2, GOOD);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aDeletedLineStaysDeletedAndLaterRunsAreKept(boolean inPlace) throws IOException {
    save(Files.readString(path).replaceFirst(".*broken.*\n", "").strip(), inPlace);
    record(3, GOOD);
    record(4, GOOD);
    file.close();
    assertThat(seedsIn(path)).containsExactly(2L, 3L, 4L);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void runsThatEndedWhileTheEditorWasOpenComeBack(boolean inPlace) throws IOException {
    String opened = Files.readString(path);
    record(3, GOOD);
    record(4, GOOD);
    save(opened.replaceFirst(".*broken.*\n", ""), inPlace);
    file.close();
    assertThat(seedsIn(path)).containsExactly(2L, 3L, 4L);
    assertThat(warnings).singleElement().asString().contains("added again: 2");
  }

  @Test
  void aDeletedFileIsMadeAgain() throws IOException {
    Files.delete(path);
    record(3, GOOD);
    file.close();
    assertThat(seedsIn(path)).containsExactly(2L, 3L);
  }

  @Test
  void aFileThatCannotBeContinuedIsLeftAlone() throws IOException {
    String saved = Files.readString(path).replace(',', ';');
    save(saved, false);
    record(3, GOOD);
    file.close();
    assertThat(path).hasContent(saved);
    assertThat(seedsIn(folder.resolve("runs-2.csv"))).containsExactly(1L, 2L, 3L);
    assertThat(warnings).singleElement().asString().contains("runs-2.csv");
  }

  private void record(long seed, TrialOutcome outcome) {
    Instance instance = new Instance("x.tsp", Path.of("x.tsp"), "00");
    Configuration configuration = new Configuration("c", Options.defaults(), "", Optional.empty());
    file.append(new BenchTrial(instance, configuration, seed), outcome, Optional.empty());
  }

  private void save(String text, boolean inPlace) throws IOException {
    if (inPlace) {
      Files.writeString(path, text);
    } else {
      Files.move(Files.writeString(folder.resolve("draft"), text), path, REPLACE_EXISTING);
    }
  }

  private static List<Long> seedsIn(Path runs) {
    List<Long> seeds = new ArrayList<>();
    RunLine.forEachIn(runs, run -> seeds.add(run.key().seed()));
    return seeds;
  }
}
