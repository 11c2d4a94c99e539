package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Result;
import dev.kinbo.engine.thread.Watchdog;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Estimates how long a solution takes to write, so that a search can stop in time for it. */
final class WritingTime {
  // Seconds for each element of a solution, as measured with a million cities. Higher
  // values end the search earlier; lower ones risk writing past the time limit.
  private static final double JSON = 0.3e-6;
  private static final double TABLE = 1.3e-6;
  private static final double REPORT = 1.3e-6;
  private static final double SVG = 2.0e-6;

  /** For each solution of a strategy's memory, in a checkpoint. */
  private static final double REMEMBERED = 0.2e-6;

  /** For the threads to hand in their best, and for its check. */
  private static final double WINDING_DOWN = 0.3e-6;

  private final SavingFlags flags;

  /** Counted once, in the first solution. Negative until then. */
  private long elements = -1;

  WritingTime(SavingFlags flags) {
    this.flags = flags;
  }

  <X> double seconds(Result<X> sample) {
    double each = flags.outputs.stream().mapToDouble(WritingTime::perElement).sum();
    each += flags.printed ? JSON : 0;
    each += flags.report != null ? REPORT : 0;
    if (flags.checkpointFile().isPresent()) {
      long remembered =
          sample.memory().values().stream().flatMap(List::stream).mapToLong(List::size).sum();
      each += JSON + REMEMBERED * (double) remembered;
    }
    if (elements < 0) {
      elements = count(sample);
    }
    return (each + WINDING_DOWN) * (double) elements;
  }

  /** A problem that cannot give its JSON must not end the search, nor cost the other outputs. */
  private static <X> long count(Result<X> sample) {
    try {
      return Watchdog.call(() -> elements(sample.task().toJson(sample.solution())));
    } catch (Watchdog.Hang | RuntimeException | Error namedWhenItIsSaved) {
      return 0;
    }
  }

  private static double perElement(Path output) {
    String name = output.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      return SVG;
    }
    return name.endsWith(".json") ? JSON : TABLE;
  }

  private static long elements(Object json) {
    Iterable<?> parts =
        json instanceof Map<?, ?> map ? map.values() : json instanceof Iterable<?> all ? all : null;
    if (parts == null) {
      return 1;
    }
    long count = 0;
    for (Object part : parts) {
      count += elements(part);
    }
    return count;
  }
}
