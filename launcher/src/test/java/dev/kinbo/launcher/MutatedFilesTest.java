package dev.kinbo.launcher;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is done to a file, detecting and reading it ends in a result or an input error. */
class MutatedFilesTest {
  private static final int MUTANTS = Integer.getInteger("kinbo.mutants", 50);
  private static final Kinbo KINBO = Kinbo.create();
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "\n",
          " ",
          ",",
          ";",
          "\t",
          "\"",
          "-",
          ".",
          ":",
          "0",
          "7",
          "-1",
          "NaN",
          "1e400",
          "1e-400",
          "1e15",
          "2000000000",
          "99999999999999999999",
          "\0",
          "é",
          "EOF",
          "null",
          "[]",
          "}");

  @TempDir Path folder;

  private static Options options(String width) {
    Options options = Options.defaults().withIterations(1).withThreads(1);
    return width == null ? options : options.withSetting("width", width);
  }

  @ParameterizedTest
  @CsvSource({
    "fixed-edge.tsp,",
    "display-data.tsp,",
    "unit-square.csv,",
    "stops-spreadsheet.csv,",
    "road-times.csv,",
    "pairings.csv,",
    "loose.mps,",
    "no-partition.txt,",
    "grain.csv, 100"
  })
  void anInstanceIsReadOrRefused(String name, String width) throws IOException {
    mutate(Run.EVERYDAY.resolve(name), file -> KINBO.read(file, options(width)));
  }

  @ParameterizedTest
  @CsvSource({
    "stops.csv, tour,",
    "stops.csv, csv,",
    "unit-square.csv, json,",
    "pairings.csv, json,",
    "grain.csv, csv, 100",
    "grain.csv, json, 100"
  })
  void aSolutionIsJudgedOrRefused(String name, String ending, String width) throws IOException {
    Task<?, ?> task = KINBO.read(Run.EVERYDAY.resolve(name), options(width));
    mutateSolution(task, options(width), folder.resolve("solution." + ending));
  }

  private <I, X> void mutateSolution(Task<I, X> task, Options options, Path saved)
      throws IOException {
    KINBO.solutionFiles().write(task, KINBO.solve(task, options).run(), saved);
    // The time differs from run to run, and would shift every mutation after it.
    Files.writeString(saved, Files.readString(saved).replaceFirst("\"seconds\":[\\d.]+,", ""));
    mutate(saved, file -> task.check(KINBO.solutionFiles().read(task, file).solution()));
  }

  private void mutate(Path original, Consumer<Path> reader) throws IOException {
    String text = Files.readString(original, ISO_8859_1);
    Path file = folder.resolve("mutant-" + original.getFileName());
    Random random = new Random(1);
    int refused = 0;
    for (int i = 0; i < MUTANTS; i++) {
      String mutant = mutant(text, random);
      try {
        reader.accept(Files.writeString(file, mutant, ISO_8859_1));
      } catch (InputException expected) {
        refused++;
      } catch (RuntimeException crash) {
        throw new AssertionError("crashed on:\n" + mutant, crash);
      }
    }
    assertThat(refused).as("mutants refused").isStrictlyBetween(0, MUTANTS);
  }

  private static String mutant(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(2); edits > 0; edits--) {
      int start = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), start + random.nextInt(random.nextInt(5) == 0 ? 60 : 3));
      String splinter =
          random.nextInt(8) == 0
              ? text.substring(start, end).repeat(2)
              : SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      text.replace(start, end, splinter);
    }
    return text.toString();
  }
}
