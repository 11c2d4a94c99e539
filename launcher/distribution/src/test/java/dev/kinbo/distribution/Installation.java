package dev.kinbo.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The archive, unpacked in a folder, with a link to its script and a cache of its own. */
record Installation(Path folder, Path cache) {
  static final Path ROOT = Path.of(System.getProperty("kinbo.root"));
  static final String ARCHIVE = System.getProperty("kinbo.archive");
  static final String VERSION = System.getProperty("kinbo.version");

  /** A sample of each problem and the flags that it needs, by the problem's id. */
  static final Map<String, String> SAMPLES =
      Map.of(
          "tsp",
          "capitals.csv",
          "setpartition",
          "ward-shifts.mps",
          "packing",
          "cabinet.csv --set=width=1220");

  /** Only there so that a hung process fails its test. */
  static final int PATIENCE_SECONDS = 60;

  static Installation in(Path folder) throws IOException {
    Installation installation =
        new Installation(folder.toRealPath(), folder.toRealPath().resolve("cache"));
    Path parent = Files.createDirectories(installation.home().getParent());
    installation.run("", "tar", "-xzf", ARCHIVE + ".tar.gz", "-C", parent);
    Path script = installation.home().resolve("bin/kinbo");
    Files.createSymbolicLink(installation.link(), installation.folder.relativize(script));
    return installation;
  }

  Path home() {
    return folder.resolve("Ann's own tools/kinbo-" + VERSION);
  }

  Path link() {
    return folder.resolve("link");
  }

  /** No recording is then begun in the background, where it would outlast a test's folder. */
  Installation withUnwritableCache() {
    return new Installation(folder, Path.of("/dev/null"));
  }

  /** Runs the script through its link. It must succeed; returns stdout, then stderr. */
  String kinbo(Object... arguments) {
    return run("", Stream.concat(Stream.of(link()), Stream.of(arguments)).toArray());
  }

  void assertSolves(String problem) {
    String solve = "\"$0\" solve \"$1\"/samples/%s --iterations=5 --threads=1 --json";
    assertThat(run("", "sh", "-c", solve.formatted(SAMPLES.get(problem)), link(), home()))
        .contains("\"problem\":\"" + problem + "\"", "\"feasible\":true")
        .doesNotContain("warning");
  }

  /** Waits until the cache holds one recording, and no other is being made. */
  Path awaitRecordingOtherThan(Path old) throws Exception {
    Path own = cache.resolve("kinbo");
    for (int polls = 0; polls < 50 * PATIENCE_SECONDS; polls++) {
      List<Path> files = new ArrayList<>(Files.isDirectory(own) ? filesIn(own) : List.of());
      files.removeIf(file -> file.toString().endsWith(".lib"));
      if (files.size() == 1 && files.get(0).toString().endsWith(".jsa") && !files.contains(old)) {
        return files.get(0);
      }
      Thread.sleep(20);
    }
    throw new AssertionError("No new recording in " + treeOf(cache()));
  }

  String run(String javaOptions, Object... command) {
    ProcessBuilder builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().put("XDG_CACHE_HOME", cache().toString());
    builder.environment().put("KINBO_OPTS", "-XX:TieredStopAtLevel=1 " + javaOptions);
    try {
      Path out = Files.createTempFile(folder, "stdout", null);
      Path err = Files.createTempFile(folder, "stderr", null);
      builder.directory(folder.toFile()).redirectOutput(out.toFile()).redirectError(err.toFile());
      Process process = builder.start();
      if (!process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
        process.destroyForcibly().waitFor();
      }
      String printed = Files.readString(out) + Files.readString(err);
      assertThat(process.exitValue()).as("%s printed %s", builder.command(), printed).isZero();
      return printed;
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }

  static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  static List<Path> treeOf(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }
}
