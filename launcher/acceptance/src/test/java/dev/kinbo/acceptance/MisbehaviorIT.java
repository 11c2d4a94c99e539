package dev.kinbo.acceptance;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real jar whose extensions print, exit, throw and hang. */
class MisbehaviorIT {
  private static final Path SAMPLE = Run.ROOT.resolve("samples/drill-holes.tsp");

  @TempDir static Path folder;

  @BeforeAll
  static void buildThePlugin(@TempDir Path scratch) throws IOException {
    String writer =
        """
        public class %1$s extends dev.kinbo.api.io.SolutionFormat<Object, Object> {
          public %1$s() { super("%2$s", "", Object.class); }
          public void write(Object instance, Object solution, dev.kinbo.api.io.Sink sink) { %3$s }
        }
        """;
    String strategy =
        """
        public class %1$s extends dev.kinbo.api.search.Strategy {
          public %1$s() { super("%2$s", "", dev.kinbo.api.state.State.class); }
          public Runnable bind(dev.kinbo.api.search.Search<?> search) { return () -> { %3$s }; }
        }
        """;
    String[][] extensions = {
      {writer, "Lacking", "lacks", "throw new NoClassDefFoundError(\"pdf/Library\");"},
      {
        writer,
        "Endless",
        "hangs",
        "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();"
      },
      {strategy, "Chatty", "chatty", "System.out.println(\"hello\");"},
      {strategy, "Quitter", "quitter", "System.exit(0);"},
      {
        strategy,
        "Parent",
        "parent",
        "new Thread(() -> System.exit(0)).start(); while (!search.stopped()) {}"
      }
    };
    JarBuilder jar = new JarBuilder(scratch);
    StringBuilder services = new StringBuilder();
    for (String[] each : extensions) {
      jar.source("bad." + each[1], each[0].formatted(each[1], each[2], each[3]));
      services.append("bad.").append(each[1]).append('\n');
    }
    jar.entry("META-INF/services/dev.kinbo.api.Extension", services.toString().getBytes(UTF_8))
        .write(folder.resolve("bad.jar"));
  }

  private static Run solve(String flags) {
    String script =
        "cd \"$1\" && KINBO_OPTS=\"-Dkinbo.patience=2 -Djava.io.tmpdir=.\" \"$2\" solve \"$3\""
            + " --plugins . --iterations 1 --threads 1 --json ";
    return Run.of("sh", "-c", script + flags, "sh", folder, Run.ROOT.resolve("kinbo"), SAMPLE);
  }

  @Test
  void writersThatFailOrHangCostNoOtherOutputAndPrintingLeavesTheJsonWhole() {
    Run run =
        solve(
            "--strategy chatty --output a.lacks --output a.hangs --output a.tour --output a.json");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err())
        .contains("hello", "'lacks' from bad.jar threw", "'hangs' from bad.jar was still running");
    assertThat(folder.resolve("a.json")).hasContent(run.out());
    assertThat(folder.resolve("a.tour")).isNotEmptyFile();
    assertThat(folder).isDirectoryNotContaining("glob:**.tmp");
  }

  @Test
  void exitingIsAFaultAndLosesNothing() {
    Run run = solve("--strategy quitter --output b.json");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).containsOnlyOnce("'quitter' from bad.jar called System.exit");
    assertThat(folder.resolve("b.json")).content().contains("\"stop\":\"fault\"");
  }

  @Test
  void soIsExitingOnAThreadOfThePluginsOwn() {
    Run run = solve("--strategy parent");
    assertThat(run.status()).as(run.err()).isEqualTo(1);
    assertThat(run.err()).contains("'parent' from bad.jar called System.exit");
  }

  @Test
  void jsonThatNobodyReadsIsRescued() throws IOException {
    Run run = solve("| true");
    String rescue = run.err().replaceFirst("(?s).*was saved as (\\S+).*", "$1");
    assertThat(Files.readString(folder.resolve(rescue))).contains("\"solution\"");
  }
}
