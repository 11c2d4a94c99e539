package dev.kinbo.launcher.bench;

import dev.kinbo.api.Context;
import dev.kinbo.api.io.Column;
import dev.kinbo.api.io.Row;
import dev.kinbo.engine.input.SourceFile;
import java.io.File;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the best known objectives, against which gaps are measured. */
final class BestKnown {
  static final String FILE_NAME = "best-known.csv";

  private static final Column FILE = Column.required("file", "instance");
  private static final Column BEST = Column.required("best", "best known", "optimum");

  private BestKnown() {}

  /** The values of those instances that the given table lists, or else the table beside each. */
  static Map<Path, BigDecimal> of(List<Path> instances, Optional<Path> given, Context context) {
    Map<Path, Map<String, BigDecimal>> tables = new HashMap<>();
    Map<Path, BigDecimal> values = new HashMap<>();
    for (Path instance : instances) {
      Path table = given.orElse(instance.resolveSibling(FILE_NAME));
      if (given.isPresent() || Files.exists(table)) {
        find(instance, tables.computeIfAbsent(table, unused -> read(table, context)))
            .ifPresent(best -> values.put(instance, best));
      }
    }
    return values;
  }

  /** A table tells namesakes apart by their folders, so the longest end of the path counts. */
  private static Optional<BigDecimal> find(Path instance, Map<String, BigDecimal> table) {
    Path path = instance.toAbsolutePath().normalize();
    return IntStream.range(0, path.getNameCount())
        .mapToObj(first -> path.subpath(first, path.getNameCount()).toString())
        .flatMap(
            end -> Stream.ofNullable(table.get(unzipped(end.replace(File.separatorChar, '/')))))
        .findFirst();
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
