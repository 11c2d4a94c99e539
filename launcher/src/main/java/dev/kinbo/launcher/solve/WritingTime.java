package dev.kinbo.launcher.solve;

import dev.kinbo.engine.Result;
import java.nio.file.Path;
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

  /** For the threads to hand in their best, and for its check. */
  private static final double WINDING_DOWN = 0.3e-6;

  private WritingTime() {}

  static <X> double seconds(Result<X> sample, SavingFlags flags, boolean printed) {
    double each = flags.outputs.stream().mapToDouble(WritingTime::perElement).sum();
    each += printed ? JSON : 0;
    each += flags.checkpointFile().isPresent() ? JSON : 0;
    each += flags.report != null ? REPORT : 0;
    return (each + WINDING_DOWN) * elements(sample.task().toJson(sample.solution()));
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
