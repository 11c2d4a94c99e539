package dev.kinbo.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;

/** The packaged {@code kinbo} script, running in a process of its own from a given folder. */
public final class Launch implements AutoCloseable {
  /** Only there so that a hung process fails its test. */
  private static final int PATIENCE_SECONDS = 120;

  final Process process;
  private final Path out;
  private final Path err;

  Launch(Path folder, String javaOptions, Object... arguments) throws IOException {
    List<String> command = new ArrayList<>(List.of(Run.ROOT.resolve("kinbo").toString()));
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    out = Files.createTempFile(folder, "stdout", null);
    err = Files.createTempFile(folder, "stderr", null);
    ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
    builder.environment().put("KINBO_OPTS", "-XX:TieredStopAtLevel=1 " + javaOptions);
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  public static Run kinbo(Path folder, String javaOptions, Object... arguments) throws Exception {
    try (Launch launch = new Launch(folder, javaOptions, arguments)) {
      return launch.finish();
    }
  }

  String errSoFar() throws IOException {
    return Files.readString(err);
  }

  void await(Callable<Boolean> condition) throws Exception {
    for (int polls = 0; !condition.call(); polls++) {
      assertThat(process.isAlive() && polls < 100 * PATIENCE_SECONDS).as(errSoFar()).isTrue();
      Thread.sleep(10);
    }
  }

  Run finish() throws Exception {
    assertThat(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS)).as("ended").isTrue();
    return new Run(process.exitValue(), Files.readString(out), errSoFar());
  }

  @Override
  public void close() {
    process.destroyForcibly();
  }
}
