package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import com.example.embedding.ShortTour;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class EmbeddingIT {
  private static final String MAIN = ShortTour.class.getName();

  private static String example() throws URISyntaxException {
    return Path.of(ShortTour.class.getProtectionDomain().getCodeSource().getLocation().toURI())
        + File.pathSeparator;
  }

  private static void assertSolved(Run run) {
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out())
        .contains("so far: ")
        .containsPattern("length \\d+: \\[(\\d+, ){199}\\d+]");
  }

  @Test
  void theExampleRunsOnTheModulePath() throws URISyntaxException {
    assertSolved(
        Run.of(Run.JAVA, "-p", example() + Run.LIB, "-m", "com.example.embedding/" + MAIN));
  }

  @Test
  void theExampleRunsOnTheClassPath() throws URISyntaxException {
    assertSolved(Run.of(Run.JAVA, "-cp", example() + Run.LIB + File.separator + "*", MAIN));
  }
}
