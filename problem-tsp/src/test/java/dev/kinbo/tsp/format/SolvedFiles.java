package dev.kinbo.tsp.format;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import dev.kinbo.tsp.Route;
import dev.kinbo.tsp.TspInstance;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;

/** Reads and solves texts as the command line does. A bar in a text is a line end. */
abstract class SolvedFiles {
  static final Kinbo KINBO = Kinbo.create();

  @TempDir Path folder;

  /** The settings are as they would follow --set. */
  static Options options(String... settings) {
    Options options = Options.defaults().withIterations(100).withThreads(1);
    for (String setting : settings) {
      String[] parts = setting.split("=", 2);
      options = setting.isEmpty() ? options : options.withSetting(parts[0], parts[1]);
    }
    return options;
  }

  Path file(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace('|', '\n') + "\n");
    } catch (IOException fault) {
      throw new UncheckedIOException(fault);
    }
  }

  @SuppressWarnings("unchecked") // No other problem is installed.
  Task<TspInstance, Route> task(String text, String... settings) {
    return (Task<TspInstance, Route>) KINBO.read(file("in", text), options(settings));
  }

  Result<Route> solve(String text, String... settings) {
    return KINBO.solve(task(text, settings), options(settings)).run();
  }

  static List<String> names(Task<TspInstance, Route> task) {
    return TspFiles.names(task.instance());
  }
}
