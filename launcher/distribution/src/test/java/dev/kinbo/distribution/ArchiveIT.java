package dev.kinbo.distribution;

import static dev.kinbo.distribution.Installation.ROOT;
import static dev.kinbo.distribution.Installation.VERSION;
import static dev.kinbo.distribution.Installation.treeOf;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The archive as a user has it: under a path with spaces, read-only, and run through a link. */
class ArchiveIT {
  private static final Path EXAMPLE = ROOT.resolve("plugins/examples/problem");

  @TempDir static Path folder;
  private static Installation installed;
  private static Map<Path, FileTime> asInstalled;

  @BeforeAll
  static void install() throws Exception {
    installed = Installation.in(folder);
    Files.copy(
        EXAMPLE.resolve("target/kinbo-example-problem-" + VERSION + ".jar"),
        installed.home().resolve("plugins/labs.jar"));
    installed.run("", "chmod", "-R", "a-w", installed.home());
    asInstalled = timesOfFiles();
    assertThat(installed.kinbo("--version")).startsWith("kinbo " + VERSION + " on Java");
    installed.awaitRecordingOtherThan(folder);
  }

  /** Permissions do not bind root, so this shows that nothing was written. */
  @AfterAll
  static void theTreeIsUntouched() throws IOException {
    installed.run("", "chmod", "-R", "u+w", installed.home());
    assertThat(timesOfFiles()).isEqualTo(asInstalled);
  }

  private static Map<Path, FileTime> timesOfFiles() throws IOException {
    Map<Path, FileTime> times = new TreeMap<>();
    for (Path file : treeOf(installed.home())) {
      times.put(file, Files.getLastModifiedTime(file));
    }
    return times;
  }

  @Test
  void loadsADroppedInJar() {
    assertThat(installed.kinbo("solve", EXAMPLE.resolve("sample.txt"), "--iterations=50", "--json"))
        .contains("\"problem\":\"labs\"", "\"feasible\":true");
  }

  /** Routing reads the sample of cvrp too, and gives way to the user's plugin. */
  @Test
  void theExampleModelsComeWithSamples() {
    Path examples = installed.home().resolve("optional/examples");
    assertThat(List.of("qap", "flowshop", "gap"))
        .allSatisfy(id -> assertThat(examples.resolve("samples/" + id + ".txt")).isNotEmptyFile());
    Path sample = examples.resolve("samples/cvrp.txt");
    assertThat(installed.kinbo("solve", sample, "--plugins", examples, "--iterations=50", "--json"))
        .contains("\"problem\":\"cvrp\"", "\"feasible\":true");
  }

  @Test
  void shipsRoutingAndSheetsAsDropIns() {
    Path routes = installed.home().resolve("optional/examples/samples/cvrp.txt");
    assertThat(installed.kinbo("solve", routes, "--iterations=5", "--json"))
        .contains("\"problem\":\"routing\"");
    Path cuts = installed.home().resolve("samples/cabinet.csv");
    assertThat(installed.kinbo("solve", cuts, "--set=sheet=1220x2440", "--iterations=5", "--json"))
        .contains("\"problem\":\"sheets\"");
  }

  @Test
  void loadsWhatIsOptionalOnlyWhenAsked() {
    assertThat(installed.kinbo("list"))
        .contains("labs.jar", "kinbo-routing.jar", "kinbo-sheets.jar")
        .doesNotContain("kinbo-cluster.jar", "kinbo-example");
    Path cluster = installed.home().resolve("optional/cluster");
    assertThat(
            installed.kinbo(
                "list", "--plugins", cluster, "--plugins", cluster.resolveSibling("examples")))
        .containsPattern("worker +kinbo-cluster.jar")
        .containsPattern("relocate +kinbo-example-neighborhood.jar")
        .containsPattern("records +kinbo-example-strategy.jar");
  }

  @Test
  void startsAPluginThatCompilesAndLoads() throws IOException {
    Path project = folder.resolve("mine");
    assertThat(installed.kinbo("new-plugin", project, "--kind", "strategy"))
        .contains("kinbo-" + VERSION + "/bin/kinbo' solve");
    assertThat(project.resolve("lib/kinbo-testkit.jar")).isNotEmptyFile();
    assertThat(project.resolve("lib/javadoc/index.html")).isNotEmptyFile();
    String build =
        """
        cd mine && mkdir target
        "$JAVA_HOME/bin/javac" -p lib -d classes $(find src/main -name '*.java')
        "$JAVA_HOME/bin/jar" cf target/mine.jar -C classes .
        """;
    installed.run("", "sh", "-ec", build);
    assertThat(installed.kinbo("list", "--plugins", project.resolve("target")))
        .containsPattern("mine +mine.jar");
  }

  @Test
  void startsFromTheClassesThatItsFirstRunRecorded() {
    assertThat(installed.run("-Xlog:class+load", installed.link(), "--version"))
        .contains("dev.kinbo.launcher.Main source: shared objects file");
  }

  @Test
  void completesCommandsAndFlags() {
    String complete =
        """
        . "$0"
        COMP_WORDS=(kinbo "$@") COMP_CWORD=$# COMP_LINE="kinbo $*"
        compopt() { :; } # The real one works only at a prompt.
        _complete_kinbo
        echo "${COMPREPLY[@]}"
        """;
    Path script = installed.home().resolve("completion/kinbo.bash");
    assertThat(installed.run("", "bash", "-c", complete, script, "so")).isEqualTo("solve\n");
    assertThat(installed.run("", "bash", "-c", complete, script, "solve", "--ne"))
        .isEqualTo("--neighborhoods\n");
    assertThat(installed.run("", "bash", "-c", complete, script, "new-plugin", "--k"))
        .isEqualTo("--kind\n");
  }

  @Test
  void givesNoticeOfEveryLibrary() throws IOException {
    assertThat(installed.home().resolve("LICENSE")).content().contains("Apache License");
    List<String> libraries =
        treeOf(installed.home()).stream()
            .map(file -> file.getFileName().toString())
            .filter(name -> name.endsWith(".jar") && !name.matches("kinbo-.*|labs.jar"))
            .map(name -> name.replaceFirst("(-[0-9.]+)?\\.jar$", ""))
            .toList();
    List<String> noticed =
        Files.readAllLines(installed.home().resolve("NOTICE")).stream()
            .filter(line -> line.matches(" +\\S+\\.jar .*"))
            .map(line -> line.strip().replaceFirst("(-\\*)?\\.jar .*", ""))
            .toList();
    assertThat(noticed).contains("guice").containsExactlyInAnyOrderElementsOf(libraries);
  }

  @Test
  void carriesTheJavadocAndAManualWhoseLinksWork() throws IOException {
    assertThat(installed.home().resolve("docs/api/dev.kinbo.model/dev/kinbo/model/Model.html"))
        .isNotEmptyFile();
    List<Path> pages =
        treeOf(installed.home()).stream()
            .filter(
                file ->
                    file.toString().endsWith(".md")
                        && !file.startsWith(installed.home().resolve("docs/api")))
            .toList();
    assertThat(pages).hasSizeGreaterThan(10);
    for (Path page : pages) {
      assertThat(ManualLinks.brokenIn(page)).isEmpty();
    }
  }

  @Test
  void theZipHoldsTheSameFiles() throws IOException {
    Path parent = installed.home().getParent();
    List<String> unpacked =
        treeOf(parent).stream()
            .filter(file -> Files.isRegularFile(file) && !file.endsWith("labs.jar"))
            .map(file -> parent.relativize(file).toString())
            .toList();
    try (ZipFile zip = new ZipFile(Installation.ARCHIVE + ".zip")) {
      assertThat(zip.stream().filter(entry -> !entry.isDirectory()).map(entry -> entry.getName()))
          .containsExactlyInAnyOrderElementsOf(unpacked);
    }
    assertThat(installed.home().resolve("docs/install.md")).isNotEmptyFile();
    assertThat(installed.home().resolve("bin/kinbo.cmd")).content().startsWith("@echo off\r\n");
  }
}
