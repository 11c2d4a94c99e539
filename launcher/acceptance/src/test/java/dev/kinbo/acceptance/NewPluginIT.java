package dev.kinbo.acceptance;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NewPluginIT {
  private record Kind(Path kinbo, String flags, String folder, String expected) {}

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

  /** Makes a project, and returns the steps that are printed for it. */
  private List<String> make(Path kinbo, String flags, String folder) {
    Stream<Object> command = Stream.of(kinbo, "new-plugin", scratch.resolve(folder), "--kind");
    Run made = Run.of(Stream.concat(command, Stream.of(flags.split(" "))).toArray());
    assertThat(made.status()).as(made.err()).isZero();
    return made.out().lines().filter(line -> line.startsWith("  ")).map(String::strip).toList();
  }

  /** Runs commands, with the Maven and the local repository of this build. */
  private static String follow(String... steps) {
    String maven =
        """
        export MAVEN_OPTS='-XX:TieredStopAtLevel=1 -XX:+UseSerialGC'
        mvn() { '%s/bin/mvn' --batch-mode -Dmaven.repo.local='%s' -DargLine="$MAVEN_OPTS" "$@"; }
        """
            .formatted(System.getProperty("maven.home"), System.getProperty("maven.repository"));
    Run run = Run.of("sh", "-ec", maven + String.join("\n", steps));
    assertThat(run.status()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).doesNotContain("[WARNING]");
    assertThat(run.err()).doesNotContain("Skipped");
    return run.out();
  }

  /** One Maven builds all the projects, since each start of it takes seconds. */
  @Test
  void thePrintedStepsBuildTestAndRunEachKind() throws IOException {
    Path installed = install();
    Path inTree = Run.ROOT.resolve("kinbo");
    List<Kind> kinds =
        List.of(
            new Kind(inTree, "neighborhood", "4-opt", "4-opt"),
            new Kind(inTree, "rule", "no-mixing", "Rules: no-mixing"),
            new Kind(installed, "problem", "Ann's Jobs", "tardiness"),
            new Kind(installed, "problem --shape groups", "tasks", "hours"),
            new Kind(installed, "problem --shape sequences", "vans", "distance"),
            new Kind(installed, "strategy", "switch", "switch"));
    List<List<String>> steps =
        kinds.stream().map(kind -> make(kind.kinbo, kind.flags, kind.folder)).toList();
    assertThat(scratch.resolve("4-opt/lib/javadoc/dev.kinbo.api/module-summary.html")).exists();

    Path all =
        Files.writeString(
            scratch.resolve("all.xml"),
            """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>all</groupId><artifactId>all</artifactId><version>1</version>
          <packaging>pom</packaging><modules>%s</modules>
        </project>
        """
                .formatted(
                    kinds.stream()
                        .map(kind -> "<module>" + kind.folder + "</module>")
                        .collect(joining())));
    assertThat(follow("mvn package --file '" + all + "'").lines())
        .filteredOn(line -> line.matches(".*Tests run: [2-9], Failures: 0, Errors: 0, Skipped: 0"))
        .hasSameSizeAs(kinds);

    for (int index = 0; index < kinds.size(); index++) {
      List<String> printed = steps.get(index);
      assertThat(printed).hasSize(3).element(1).isEqualTo("mvn package");
      assertThat(follow(printed.get(0), printed.get(2))).contains(kinds.get(index).expected);
    }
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
