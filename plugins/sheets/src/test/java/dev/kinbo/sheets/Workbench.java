package dev.kinbo.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import dev.kinbo.engine.Kinbo;
import dev.kinbo.engine.Options;
import dev.kinbo.engine.Result;
import dev.kinbo.engine.Task;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Reads and solves files in a scratch folder. In their text, a semicolon ends a line. */
record Workbench(Path folder) {
  static final Kinbo KINBO = Kinbo.create();
  static final Path CABINET = Path.of(System.getProperty("kinbo.root"), "samples", "cabinet.csv");
  static final Options BRIEF = Options.defaults().withThreads(1).withSeed(1).withIterations(2000);

  /** Options with settings such as "sheet=10x10 kerf=1". */
  static Options with(String settings) {
    Options options = BRIEF;
    for (String setting : settings.split(" ", -1)) {
      int equals = setting.indexOf('=');
      options = options.withSetting(setting.substring(0, equals), setting.substring(equals + 1));
    }
    return options;
  }

  Path write(String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text.replace(';', '\n') + "\n");
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Task<?, ?> read(String list, String settings) {
    return KINBO.read(write("list.csv", list), with(settings));
  }

  Task<?, ?> withStock(String list, String stock) {
    write("stock.csv", stock);
    return read(list, "stock=stock.csv");
  }

  static <X> Result<X> solve(Task<?, X> task) {
    Result<X> result = KINBO.solve(task, BRIEF).run();
    assertThat(result.fault()).isEmpty();
    return result;
  }

  static <X> Map<String, Object> json(Result<X> result) {
    return result.task().toJson(result.solution());
  }

  /** One of the lists in a result's solution. */
  @SuppressWarnings("unchecked")
  static List<Map<String, Object>> list(Result<?> result, String key) {
    return (List<Map<String, Object>>) json(result).getOrDefault(key, List.of());
  }

  static double number(Map<?, ?> fields, String key) {
    return Double.parseDouble(String.valueOf(fields.get(key)));
  }
}
