package dev.kinbo.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The script starts whatever the user's variables say, and with no GNU tools. */
class EnvironmentIT {
  @TempDir static Path folder;
  private static Installation installed;

  @BeforeAll
  static void install() throws IOException {
    installed = Installation.in(folder);
    Files.writeString(folder.resolve("mine.options"), "-XX:+UseParallelGC\n");
  }

  /** Runs a line in which $0 is the script and $1 its home. No classes are recorded. */
  private static String shell(String line) {
    return installed.run(
        "-Xlog:gc",
        "sh",
        "-ec",
        "unset HOME XDG_CACHE_HOME; " + line,
        installed.link(),
        installed.home());
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_TOOL_OPTIONS=-XX:+UseG1GC,               G1",
    "_JAVA_OPTIONS=-XX:+UseParallelGC,             Parallel",
    "JDK_JAVA_OPTIONS=@mine.options,               Parallel",
    "KINBO_OPTS=\"$KINBO_OPTS -XX:+UseG1GC\",      G1",
    "JAVA_TOOL_OPTIONS=-XX:+UseGCOverheadLimit,    Serial"
  })
  void theUsersCollectorReplacesKinbos(String variable, String collector) {
    // With -version, Java starts with all of the script's options, and ends before Kinbo's code.
    String line = "KINBO_OPTS=\"$KINBO_OPTS -version\"; %s \"$0\"";
    assertThat(shell(line.formatted(variable)))
        .contains("Using " + collector, "Runtime Environment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=C.UTF-8 LC_TIME=xx_XX.UTF-8", "LANG=C"})
  void aNameNeedNotBeAsciiInAnyLocale(String variables) {
    String line =
        """
        name=$(printf 'gr\\303\\266\\303\\237e.csv')
        trap 'rm "$name"' EXIT
        cp "$1/samples/capitals.csv" "$name"
        unset LC_ALL LC_CTYPE
        %s "$0" solve "$name" --iterations=1 --threads=1
        """;
    assertThat(shell(line.formatted(variables))).contains("größe.csv");
  }

  @Test
  void linksAreFollowedWithNoReadlink() {
    String line =
        """
        mkdir tools 'far -> away'
        printf '#!/bin/sh\\nexit 1\\n' >tools/readlink
        chmod +x tools/readlink
        ln -s "$0" 'far -> away/absolute'
        ln -s absolute 'far -> away/relative'
        PATH="$PWD/tools:$PATH" 'far -> away/relative' list
        """;
    assertThat(shell(line)).contains("kinbo-routing.jar");
  }
}
