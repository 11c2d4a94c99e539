package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an instance. */
public final class ReadingFlags extends SettingFlags {
  @Option(names = "--problem", paramLabel = "ID", description = "The problem (default: detect).")
  @Nullable String problem;

  @Option(names = "--format", paramLabel = "ID", description = "The format (default: detect).")
  @Nullable String format;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description = "The heading that serves as a column, as in quantity=Anzahl.")
  Map<String, String> columns = new LinkedHashMap<>();

  @Override
  public Options applyTo(Options options) {
    options = problem == null ? options : options.withProblem(problem);
    options = format == null ? options : options.withFormat(format);
    for (Map.Entry<String, String> column : columns.entrySet()) {
      options = options.withColumn(column.getKey(), column.getValue());
    }
    return super.applyTo(options);
  }
}
