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
  private record Kind(String flags, String folder, String expected) {}

  private static final List<Kind> KINDS =
      List.of(
          new Kind("neighborhood", "4-opt", "4-opt"),
          new Kind("rule", "no-mixing", "Rules: no-mixing"),
          new Kind("problem", "Ann's Jobs", "tardiness"),
          new Kind("problem --shape groups", "tasks", "hours"),
          new Kind("problem --shape sequences", "vans", "distance"),
          new Kind("strategy", "switch", "switch"));

  @TempDir Path scratch;

  /** Makes a project, and returns the steps that are printed for it. */
  private List<String> make(Kind kind) {
    Stream<Object> command = Stream.of("new-plugin", scratch.resolve(kind.folder), "--kind");
    Run made = Run.kinbo(Stream.concat(command, Stream.of(kind.flags.split(" "))).toArray());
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

  /**
   * One Maven builds all the projects, since each start of it takes seconds. One seed will do,
   * since the examples' own tests try the others.
   */
  @Test
  void thePrintedStepsBuildTestAndRunEachKind() throws IOException {
    List<List<String>> steps = KINDS.stream().map(this::make).toList();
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
                    KINDS.stream()
                        .map(kind -> "<module>" + kind.folder + "</module>")
                        .collect(joining())));
    assertThat(follow("mvn package -Dkinbo.seed=1 --file '" + all + "'").lines())
        .filteredOn(line -> line.matches(".*Tests run: [2-9], Failures: 0, Errors: 0, Skipped: 0"))
        .hasSameSizeAs(KINDS);

    for (int index = 0; index < KINDS.size(); index++) {
      List<String> printed = steps.get(index);
      assertThat(printed).hasSize(3).element(1).isEqualTo("mvn package");
      assertThat(follow(printed.get(0), printed.get(2))).contains(KINDS.get(index).expected);
    }
  }

  @Test
  void refusesARuleWithoutRouting() {
    Path folder = scratch.resolve("mine");
    String bareHome = "KINBO_OPTS=-Dkinbo.home=" + scratch;
    Run run =
        Run.of("env", bareHome, Run.ROOT.resolve("kinbo"), "new-plugin", folder, "--kind=rule");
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
