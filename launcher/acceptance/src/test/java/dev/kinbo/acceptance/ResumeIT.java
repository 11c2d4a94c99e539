package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResumeIT {
  private static final Path BAKERY = Run.ROOT.resolve("samples/bakery.csv");

  @Test
  void aSettingThatOnlyTheFormatReadsMakesAnotherInstance(@TempDir Path folder) {
    Path saved = folder.resolve("run.json");
    Run first =
        Run.kinbo(
            "solve",
            BAKERY,
            "--problem=routing",
            "--set=capacity=60",
            "--set=speed=25",
            "--iterations=1",
            "--checkpoint",
            saved);
    assertThat(saved).as(first.err()).exists();
    Run roomier = Run.kinbo("solve", BAKERY, "--resume", saved, "--set=capacity=70");
    assertThat(roomier.status()).isEqualTo(2);
    assertThat(roomier.err()).contains("another instance", "capacity=60");
  }
}
