package dev.kinbo.setpartition.format;

import static dev.kinbo.setpartition.Examples.KINBO;

import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.setpartition.Examples;
import dev.kinbo.setpartition.Selection;
import dev.kinbo.setpartition.SetInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.io.TempDir;

/** Reads and solves texts as the command line does. A tilde in a text is a line end. */
abstract class SolvedFiles {
  @TempDir Path folder;

  private static Options options(String... settings) {
    return Arrays.stream(settings)
        .map(setting -> setting.split("=", 2))
        .reduce(
            Examples.iterations(50),
            (options, pair) -> options.withSetting(pair[0], pair[1]),
            (a, b) -> b);
  }

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace('~', '\n') + "\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @SuppressWarnings("unchecked") // No other problem is installed.
  Task<SetInstance, Selection> task(String text, String... settings) {
    return (Task<SetInstance, Selection>) KINBO.read(file("in", text), options(settings));
  }

  Result<Selection> solve(String text, String... settings) {
    return KINBO.solve(task(text, settings), options(settings)).run();
  }
}
