package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.launcher.process.ExitStatus;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Real processes that are signalled, killed, or robbed of their output folder. */
class LongRunIT {
  @TempDir Path folder;
  private Path instance;

  @BeforeEach
  void writeAnInstance() {
    instance = Run.cities(10_000, folder);
  }

  /** On one thread, since a search takes all the cores it is given while the test waits. */
  private Launch launch(String... flags) throws IOException {
    Stream<Object> solve = Stream.of("solve", instance, "--time=1h", "--threads=1");
    Object[] arguments = Stream.concat(solve, Stream.of(flags)).toArray();
    return new Launch(folder, "-Djava.io.tmpdir=" + folder, arguments);
  }

  private Launch searching(String... flags) throws Exception {
    Launch launch = launch(flags);
    launch.await(() -> launch.errSoFar().contains(" left"));
    return launch;
  }

  /** Checks the file that the run names as its rescue. */
  private void assertRescued(Run run) {
    String file = run.err().replaceFirst("(?s).*was saved as (\\S+).*", "$1");
    Run.kinbo("check", instance, file).succeeded();
  }

  @Test
  void aSignalWritesEverythingThatWasAskedFor() throws Exception {
    try (Launch launch = searching("--json", "--output=best.tour", "--report=run.html")) {
      launch.process.destroy();
      Run run = launch.finish();
      assertThat(run.status()).isEqualTo(ExitStatus.INTERRUPTED);
      assertThat(run.json()).containsEntry("stop", "interrupted");
      assertThat(Run.kinbo("check", instance, folder.resolve("best.tour"), "--json").objective())
          .isEqualTo(run.objective());
      assertThat(folder.resolve("run.html")).content().contains("it was interrupted");
    }
  }

  @Test
  void aSignalSavesTheSolutionEvenIfNothingWasAskedFor() throws Exception {
    try (Launch launch = searching()) {
      launch.process.destroy();
      assertRescued(launch.finish());
    }
  }

  @Test
  void anOutputThatFailsLateLosesNothing() throws Exception {
    Path doomed = Files.createDirectory(folder.resolve("doomed"));
    try (Launch launch = searching("--output=doomed/best.tour")) {
      Files.delete(doomed);
      launch.process.destroy();
      Run run = launch.finish();
      assertThat(run.err()).contains("Cannot write doomed/best.tour");
      assertRescued(run);
    }
  }

  @Test
  void killedRunsResumeNoWorseThanTheyLastSaved() throws Exception {
    Path checkpoint = folder.resolve("run.json");
    Random random = new Random(1);
    BigDecimal last = null;
    for (String flag : new String[] {"--checkpoint", "--resume"}) {
      BigDecimal before = last;
      try (Launch launch = launch(flag + "=" + checkpoint)) {
        launch.await(
            () ->
                Files.exists(checkpoint)
                    && (before == null || Run.objectiveIn(checkpoint).compareTo(before) != 0));
        Thread.sleep(random.nextInt(300));
        launch.process.destroyForcibly();
        assertThat(launch.finish().status()).as("ended by SIGKILL").isEqualTo(128 + 9);
      }
      Run.kinbo("check", instance, checkpoint).succeeded();
      last = Run.objectiveIn(checkpoint);
      assertThat(last).isLessThanOrEqualTo(before == null ? last : before);
    }
    Run resumed = Run.kinbo("solve", instance, "--resume", checkpoint, "--iterations=0", "--json");
    assertThat(resumed.succeeded().objective()).isLessThanOrEqualTo(last);
  }
}
