package dev.kinbo.acceptance;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** A process that has ended, with what it printed. */
record Run(int status, String out, String err) {
  static final Path ROOT = Path.of(System.getProperty("kinbo.root"));
  static final Path LIB = ROOT.resolve("launcher/target/lib");
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs the packaged launcher. */
  static Run kinbo(Object... arguments) {
    List<Object> command = new ArrayList<>(List.of(ROOT.resolve("kinbo")));
    command.addAll(List.of(arguments));
    return of(command.toArray());
  }

  static Run of(Object... command) {
    ProcessBuilder builder =
        new ProcessBuilder(List.of(command).stream().map(String::valueOf).toList());
    try {
      Path out = Files.createTempFile("kinbo", ".out");
      Path err = Files.createTempFile("kinbo", ".err");
      Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
      try {
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
          throw new AssertionError(builder.command() + " hangs: " + Files.readString(err));
        }
        return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
      } finally {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        Files.delete(out);
        Files.delete(err);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    } catch (InterruptedException interrupted) {
      throw new IllegalStateException(interrupted);
    }
  }
}
