package dev.kinbo.acceptance;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Task;
import dev.kinbo.engine.output.OutputFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Instances from the problems' own generators. */
final class Instances {
  private Instances() {}

  static Task<?, ?> generate(Kinbo kinbo, String problem, int size) {
    Options options = Options.defaults().withProblem(problem);
    try {
      Path file = Files.createTempFile("kinbo", ".txt");
      try {
        OutputFile.write(file, sink -> kinbo.generate(problem, size, options, sink));
        return kinbo.read(file, options);
      } finally {
        Files.delete(file);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
