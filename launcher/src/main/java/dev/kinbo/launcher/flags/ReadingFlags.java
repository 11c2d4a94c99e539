package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to read an instance. */
public final class ReadingFlags extends SettingFlags {
  @Option(names = "--problem", paramLabel = "ID", description = "The problem (default: detect).")
  @Nullable String problem;

  @Option(names = "--format", paramLabel = "ID", description = "The format (default: detect).")
  @Nullable String format;

  @Override
  public Options applyTo(Options options) {
    options = problem == null ? options : options.withProblem(problem);
    options = format == null ? options : options.withFormat(format);
    return super.applyTo(options);
  }
}
