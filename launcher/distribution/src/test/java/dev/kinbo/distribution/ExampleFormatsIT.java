package dev.kinbo.distribution;

import static dev.kinbo.distribution.Installation.ROOT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.kinbo.api.InputException;
import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** With the examples and the built-in problems on one class path, each file has one reader. */
class ExampleFormatsIT {
  private static final Path DATA = Path.of(System.getProperty("kinbo.shared", ""), "data");
  private static final int SMALL_BYTES = 100_000;
  private static final Kinbo KINBO = Kinbo.create();

  private static List<Path> filesIn(Path folder, String pattern) throws IOException {
    assumeTrue(Files.isDirectory(folder), "The public files are not in " + folder);
    List<Path> files =
        Installation.treeOf(folder).stream()
            .filter(
                file -> Files.isRegularFile(file) && file.getFileName().toString().matches(pattern))
            .toList();
    assertThat(files).isNotEmpty();
    return files;
  }

  private static void assertNoExampleReads(List<Path> files) {
    for (Path file : files) {
      for (String format : List.of("qaplib", "flowshop", "gap", "cvrplib", "labs")) {
        assertThatThrownBy(
                () -> KINBO.read(file, Options.defaults().withFormat(format)),
                "%s as %s",
                file,
                format)
            .isInstanceOf(InputException.class)
            .hasMessageContaining(file.getFileName().toString().replace(".gz", ""));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "qap, qap, .*dat",
    "flowshop, flowshop, .*txt",
    "gap, gap, .*txt",
    "cvrp, routing, X.*vrp"
  })
  void aPublicFileIsToldFromItsContent(String problem, String folder, String pattern)
      throws IOException {
    for (Path file : filesIn(DATA.resolve(folder), pattern)) {
      assertThat(KINBO.read(file, Options.defaults()).problem().id())
          .as("%s", file)
          .isEqualTo(problem);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"samples", "launcher/src/test/resources/everyday"})
  void noExampleReadsABuiltInProblemsSample(String folder) throws IOException {
    assertNoExampleReads(filesIn(ROOT.resolve(folder), ".*"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tsp", "setpartition", "packing"})
  void noExampleReadsABuiltInProblemsPublicFile(String folder) throws IOException {
    // Files of one family follow each other and are alike, so every fifth small one will do.
    List<Path> files =
        filesIn(DATA.resolve(folder), ".*").stream()
            .filter(file -> file.toFile().length() < SMALL_BYTES)
            .toList();
    assertNoExampleReads(
        IntStream.range(0, files.size()).filter(i -> i % 5 == 0).mapToObj(files::get).toList());
  }
}
