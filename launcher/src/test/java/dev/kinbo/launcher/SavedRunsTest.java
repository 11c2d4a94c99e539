package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs files that the releases saved, with two seeds each. Never write them anew. */
class SavedRunsTest {
  @ParameterizedTest
  @ValueSource(strings = {"1.0", "1.1"})
  void aBenchmarkGoesOnWithTheRunsFile(String release, @TempDir Path folder) throws IOException {
    Path original = FormatVersion1Test.SAVED.resolve(release).resolve("tsp/runs.csv");
    Path runs = Files.copy(original, folder.resolve("runs.csv"));
    Run.kinbo(
            "bench",
            original.resolveSibling("instance.tsp"),
            "--seeds=3",
            "--iterations=5",
            "--warm-up=0",
            "--config=ils=--strategy ils",
            "--output",
            runs)
        .succeeded();
    assertThat(Files.readAllLines(runs))
        .hasSize(4)
        .startsWith(Files.readAllLines(original).toArray(String[]::new));
  }
}
