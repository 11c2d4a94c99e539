package dev.kinbo.acceptance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins that block or spin for ever, deaf to interrupts. */
class HungPluginIT {
  private static final Path SAMPLE = Run.ROOT.resolve("samples/capitals.csv");

  @TempDir Path folder;

  private JarBuilder strategy(String id, String initializer, String constructor, String search)
      throws IOException {
    return new JarBuilder(folder)
        .source(
            "shared.Provider",
            """
            import dev.kinbo.api.search.*;
            public class Provider extends Strategy {
              static void block() { new java.util.concurrent.Semaphore(0).acquireUninterruptibly(); }
              static void spin() { while (true) {} }
              static { %s }
              public Provider() { super("%s", "", dev.kinbo.api.state.State.class); %s }
              public Runnable bind(Search<?> search) { return () -> { search.next(); %s }; }
            }
            """
                .formatted(initializer, id, constructor, search));
  }

  private Run kinbo(String command, String flags) {
    String line = "KINBO_OPTS=-Dkinbo.patience=1 \"$0\" %s \"$1\" --plugins \"$2\" %s";
    return Run.of(
        "sh", "-c", line.formatted(command, flags), Run.ROOT.resolve("kinbo"), SAMPLE, folder);
  }

  @Test
  void oneThatHangsWhileLoadingIsNamedAndTheSolveGoesOn() throws IOException {
    strategy("early", "block();", "", "").services().write(folder.resolve("early.jar"));
    strategy("late", "", "block();", "").pluginModule("late", "").write(folder.resolve("late.jar"));
    Run run = kinbo("solve", "--iterations 3 --threads 1 --json");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).contains("\"feasible\":true");
    for (String jar : List.of("early", "late")) {
      assertThat(run.err())
          .containsPattern("Skipped " + jar + ".jar: .* still running after .*Provider.block");
    }
  }

  @Test
  void aBenchmarkGoesOnAfterARunThatBlocksAndEndsAfterOneThatSpins() throws IOException {
    strategy("blocker", "", "", "block();").services().write(folder.resolve("blocker.jar"));
    strategy("spinner", "", "", "spin();").services().write(folder.resolve("spinner.jar"));
    Run run =
        kinbo(
            "bench",
            "--config blocks=--strategy=blocker --config spins=--strategy=spinner --config after=--strategy=descent --seeds 1 --time 1s --warm-up 0 --parallel 1 --threads 1 --output \"$2/runs.csv\"");

    assertThat(run.status()).as(run.err()).isEqualTo(2);
    assertThat(run.err()).contains("'spinner' from spinner.jar has hung");
    assertThat(Files.readAllLines(folder.resolve("runs.csv")))
        .satisfiesExactly(
            header -> assertThat(header).startsWith("instance,"),
            blocks -> assertThat(blocks).contains(",failed,", "blocker.jar"),
            spins -> assertThat(spins).contains(",failed,", "spinner.jar"));
  }
}
