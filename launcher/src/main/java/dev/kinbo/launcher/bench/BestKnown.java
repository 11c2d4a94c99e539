package dev.kinbo.launcher.bench;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.launcher.bench.BenchTrial.Instance;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the best known objectives, against which gaps are measured. */
final class BestKnown {
  static final String FILE_NAME = "best-known.csv";

  private static final Column FILE = Column.required("file", "instance");
  private static final Column BEST = Column.required("best", "best known", "optimum");

  private BestKnown() {}

  /** The values of those instances that the given table lists, or else the table beside each. */
  static Map<Instance, BigDecimal> of(
      List<Instance> instances, Optional<Path> given, Context context) {
    Map<Path, Map<String, BigDecimal>> tables = new HashMap<>();
    Map<Instance, BigDecimal> values = new HashMap<>();
    for (Instance instance : instances) {
      Path table = given.orElse(instance.file().resolveSibling(FILE_NAME));
      if (given.isPresent() || Files.exists(table)) {
        BigDecimal best =
            tables
                .computeIfAbsent(table, unused -> read(table, context))
                .get(unzipped(String.valueOf(instance.file().getFileName())));
        if (best != null) {
          values.put(instance, best);
        }
      }
    }
    return values;
  }

  private static Map<String, BigDecimal> read(Path table, Context context) {
    Map<String, BigDecimal> values = new HashMap<>();
    try (SourceFile source = SourceFile.open(table, context)) {
      for (Row row : source.table(FILE, BEST)) {
        if (row.has(BEST)) {
          BigDecimal earlier = values.put(unzipped(row.text(FILE)), row.decimal(BEST));
          if (earlier != null && earlier.compareTo(row.decimal(BEST)) != 0) {
            throw row.error(row.text(FILE) + " already has the value " + earlier + ". Keep one.");
          }
        }
      }
    }
    return values;
  }

  private static String unzipped(String name) {
    return name.replaceFirst("(?i)\\.gz$", "");
  }
}
