package dev.kinbo.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewPluginIT {
  @TempDir Path scratch;

  /** Lays Kinbo out as a distribution, with no source tree or build folder near it. */
  private Path install() throws IOException {
    Path home = scratch.resolve("installed kinbo");
    Path lib = Files.createDirectories(home.resolve("lib"));
    try (Stream<Path> jars = Files.list(Run.LIB)) {
      for (Path jar : jars.toList()) {
        Files.copy(jar, lib.resolve(jar.getFileName()));
      }
    }
    Path script = Files.createDirectory(home.resolve("bin")).resolve("kinbo");
    Files.writeString(
        script,
        """
        #!/bin/sh
        exec '%s' -XX:TieredStopAtLevel=1 -Dkinbo.home='%s' -p '%s' \\
          -m dev.kinbo.launcher/dev.kinbo.launcher.Main "$@"
        """
            .formatted(Run.JAVA, home, lib));
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return script;
  }

  /** Runs the printed steps, with the Maven and the local repository of this build. */
  private void followPrintedSteps(Path kinbo, String flags, String folder, String expected) {
    Stream<Object> command = Stream.of(kinbo, "new-plugin", scratch.resolve(folder), "--kind");
    Run made = Run.of(Stream.concat(command, Stream.of(flags.split(" "))).toArray());
    assertThat(made.status()).as(made.err()).isZero();
    String steps = made.out().lines().filter(line -> line.startsWith("  ")).collect(joining("\n"));
    String maven =
        """
        export MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
        mvn() { '%s/bin/mvn' --batch-mode -Dmaven.repo.local='%s' "$@"; }
        """
            .formatted(System.getProperty("maven.home"), System.getProperty("maven.repository"));
    Run run = Run.of("sh", "-ec", maven + steps);
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out())
        .containsPattern("Tests run: [2-9], Failures: 0, Errors: 0, Skipped: 0")
        .doesNotContain("[WARNING]");
    assertThat(run.out().substring(run.out().indexOf("BUILD SUCCESS"))).contains(expected);
    assertThat(run.err()).doesNotContain("Skipped");
  }

  @Test
  void thePrintedStepsBuildTestAndRunEachKind() throws IOException {
    Path installed = install();
    followPrintedSteps(Run.ROOT.resolve("kinbo"), "neighborhood", "4-opt", "4-opt");
    Stream.<Runnable>of(
            () -> followPrintedSteps(installed, "problem", "Ann's Jobs", "tardiness"),
            () -> followPrintedSteps(installed, "problem --shape groups", "tasks", "hours"),
            () -> followPrintedSteps(installed, "problem --shape sequences", "vans", "distance"),
            () -> followPrintedSteps(installed, "strategy", "switch", "switch"))
        .parallel()
        .forEach(Runnable::run);
  }

  @Test
  void thePrintedStepsBuildTestAndRunARule() {
    followPrintedSteps(Run.ROOT.resolve("kinbo"), "rule", "no-mixing", "Rules: no-mixing");
  }

  @Test
  void refusesARuleWithoutRouting() throws IOException {
    Path folder = scratch.resolve("mine");
    Run run = Run.of(install(), "new-plugin", folder, "--kind", "rule");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("kinbo-routing.jar");
    assertThat(folder).doesNotExist();
  }

  @Test
  void leavesAFolderWithFilesAlone() throws IOException {
    Path pom = Files.writeString(scratch.resolve("pom.xml"), "mine");
    Run run = Run.kinbo("new-plugin", scratch, "--kind", "strategy");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("is not empty");
    assertThat(pom).hasContent("mine");
  }

  @Test
  void refusesAShapeForAnotherKind() {
    Run run = Run.kinbo("new-plugin", scratch.resolve("mine"), "--kind=strategy", "--shape=order");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("--shape is for --kind problem");
    assertThat(scratch).isEmptyDirectory();
  }

  @Test
  void refusesAnIdThatIsTaken() {
    Run run = Run.kinbo("new-plugin", scratch.resolve("tabu"), "--kind", "strategy");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("already has a strategy 'tabu'");
    assertThat(scratch).isEmptyDirectory();
  }
}
