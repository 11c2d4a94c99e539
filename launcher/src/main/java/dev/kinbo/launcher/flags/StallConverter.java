package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import java.time.Duration;
import java.util.function.UnaryOperator;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads {@code --stall} as a change to the options: a bare number counts iterations. */
public final class StallConverter implements ITypeConverter<UnaryOperator<Options>> {
  @Override
  public UnaryOperator<Options> convert(String text) {
    if (text.matches("\\d{1,18}")) {
      return options -> options.withStallIterations(Long.parseLong(text));
    }
    if (!text.matches(".*[a-z]")) {
      throw new TypeConversionException(
          "'" + text + "' is neither a time, like 5s, nor a count of iterations, like 1000.");
    }
    Duration time = new DurationConverter().convert(text);
    return options -> options.withStall(time);
  }
}
