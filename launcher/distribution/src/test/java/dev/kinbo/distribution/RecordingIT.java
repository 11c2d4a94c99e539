package dev.kinbo.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * How the script makes and picks class-data recordings, as seen by a stand-in for Java. {@link
 * ArchiveIT} shows that the real one starts from them.
 */
class RecordingIT {
  private static final String JAVA =
      """
      #!/bin/sh
      echo "$*" >>"$0.calls"
      for option; do
        case $option in -XX:SharedArchiveFile=*.part/*) : >"${option#*=}" ;; esac
      done
      """;

  @TempDir static Path folder;
  private static Installation installed;
  private static Path recording;

  @BeforeAll
  static void record() throws Exception {
    installed = Installation.in(folder);
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
    launch("list");
    recording = installed.awaitRecordingOtherThan(folder);
    launch("list");
  }

  private static void launch(String... words) {
    Stream<Object> script =
        Stream.of("env", "KINBO_OPTS=", "JAVA_HOME=" + folder.resolve("jdk"), installed.link());
    installed.run("", Stream.concat(script, Stream.of(words)).toArray());
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("jdk/bin/java.calls"));
  }

  @Test
  void classesAreListedAndSavedAfterTheFirstRun() throws IOException {
    assertThat(calls().subList(0, 4))
        .satisfiesExactly(
            first -> assertThat(first).doesNotContain("SharedArchiveFile"),
            lister -> assertThat(lister).contains("DumpLoadedClassList", " solve "),
            saver -> assertThat(saver).contains("-Xshare:dump"),
            later -> assertThat(later).contains("SharedArchiveFile=" + recording));
  }

  @Test
  void aChangedJarGetsANewRecordingInPlaceOfTheOld() throws Exception {
    Files.setLastModifiedTime(
        installed.home().resolve("lib/kinbo-launcher.jar"), FileTime.fromMillis(0));
    launch("list");
    assertThat(installed.awaitRecordingOtherThan(recording)).exists();
    assertThat(recording).doesNotExist();
  }

  @Test
  void onlyABriefSolveGoesWithoutTheOptimizingCompiler() throws IOException {
    List<String> brief = List.of("--time 1s", "--time=2.5s", "--time 500ms", "--time 2 --seed 9");
    List<String> longer =
        List.of(
            "",
            "--time 3s",
            "--time 1m",
            "--time 0.5h",
            "--time 1.5min",
            "--time 5000ms",
            "--time 10");
    for (String flags : Stream.concat(brief.stream(), longer.stream()).toList()) {
      launch(("solve a.tsp " + flags).split(" ", 0));
      assertThat(calls().get(calls().size() - 1).contains("TieredStopAtLevel=1"))
          .as(flags)
          .isEqualTo(brief.contains(flags));
    }
    launch("bench", "a.tsp", "--time", "1s");
    assertThat(calls().get(calls().size() - 1)).doesNotContain("TieredStopAtLevel");
  }
}
