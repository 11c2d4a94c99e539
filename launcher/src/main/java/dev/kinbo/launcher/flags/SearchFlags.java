package dev.kinbo.launcher.flags;

import dev.kinbo.engine.Options;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say how to search, and for how long. */
public final class SearchFlags {
  @Option(
      names = "--time",
      paramLabel = "TIME",
      converter = DurationConverter.class,
      description = "Wall time from process start, such as 500ms, 30s, 5m or 1h (default: 10s).")
  @Nullable Duration time;

  @Option(
      names = "--iterations",
      paramLabel = "N",
      description = "Iterations a thread, in place of a time limit. Makes a run repeatable.")
  @Nullable Long iterations;

  @Option(
      names = "--stall",
      paramLabel = "TIME|N",
      converter = StallConverter.class,
      description =
          "Stop early after this time, such as 5s, or so many iterations, with no improvement.")
  @Nullable UnaryOperator<Options> stall;

  @Option(
      names = "--target",
      paramLabel = "VALUE",
      description = "Stop at a solution that is at least this good.")
  @Nullable BigDecimal target;

  @Option(names = "--threads", paramLabel = "N", description = "Threads (default: all cores).")
  @Nullable Integer threads;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed (default: 1).")
  @Nullable Long seed;

  @Option(
      names = "--strategy",
      paramLabel = "ID",
      description = "The strategy (default: the problem's choice).")
  @Nullable String strategy;

  @Option(
      names = "--neighborhoods",
      paramLabel = "ID",
      split = ",",
      description =
          "The neighborhoods, small before large. +ID adds one to the problem's, and -ID leaves one out.")
  List<String> neighborhoods = new ArrayList<>();

  @Option(names = "--verify", description = "Check every delta and undo. Very slow.")
  boolean verify;

  public boolean hasSeed() {
    return seed != null;
  }

  /** Whether {@code --time} or {@code --iterations} was given. */
  public boolean hasLimit() {
    return time != null || iterations != null;
  }

  public void clearLimits() {
    time = null;
    iterations = null;
  }

  public Options applyTo(Options options) {
    options = time == null ? options : options.withTime(time);
    options = iterations == null ? options : options.withIterations(iterations);
    options = stall == null ? options : stall.apply(options);
    options = target == null ? options : options.withTarget(target);
    options = threads == null ? options : options.withThreads(threads);
    options = seed == null ? options : options.withSeed(seed);
    options = strategy == null ? options : options.withStrategy(strategy);
    if (!neighborhoods.isEmpty()) {
      options = options.withNeighborhoods(neighborhoods.toArray(String[]::new));
    }
    return verify ? options.withVerify(true) : options;
  }
}
