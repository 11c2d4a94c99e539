package dev.kinbo.distribution;

import static dev.kinbo.distribution.Installation.filesIn;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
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
        case $option in -XX:ArchiveClassesAtExit=*) : >"${option#*=}" ;; esac
      done
      """;

  @TempDir Path folder;
  private Installation installed;
  private Path recording;

  @BeforeEach
  void record() throws Exception {
    installed = Installation.in(folder);
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    assertThat(Files.writeString(java, JAVA).toFile().setExecutable(true)).isTrue();
    launch();
    recording = installed.awaitRecordingOtherThan(folder);
  }

  private void launch() {
    installed.run("", "env", "JAVA_HOME=" + folder.resolve("jdk"), installed.link(), "list");
  }

  private List<String> calls() throws IOException {
    return Files.readAllLines(folder.resolve("jdk/bin/java.calls"));
  }

  @Test
  void onlyTheRecordingRunsWithNoCompiler() throws IOException {
    launch();
    assertThat(calls())
        .satisfiesExactly(
            first -> assertThat(first).doesNotContain("-Xint", "SharedArchiveFile"),
            recorder -> assertThat(recorder).contains(" -Xint ", "ArchiveClassesAtExit"),
            later ->
                assertThat(later)
                    .contains("SharedArchiveFile=" + recording)
                    .doesNotContain("-Xint"));
  }

  @Test
  void recordingsMadeWithTheCompilerOnAreRemovedUnused() throws Exception {
    // What 1.0.0 called the recording of these very jars, and one of another installation.
    Path ours = Files.move(recording, Path.of(recording.toString().replace(".xint.jsa", ".jsa")));
    Path another = Files.createFile(recording.resolveSibling("123-456.jsa"));

    launch();
    assertThat(installed.awaitRecordingOtherThan(ours)).isEqualTo(recording);
    assertThat(filesIn(recording.getParent())).doesNotContain(ours, another);
    assertThat(calls()).noneMatch(call -> call.contains("SharedArchiveFile"));
  }
}
