package dev.kinbo.engine.input;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.io.Column;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Says why a file was not recognized, from the columns that each format looked for in it. */
public final class Diagnosis {
  private record Miss(String format, MatchedHeader header) {
    /** A name is in most tables, so a required column counts for more. */
    int nearness() {
      return header.columns.stream()
          .filter(column -> header.indexOf(column) >= 0)
          .mapToInt(column -> column.isRequired() ? 3 : 1)
          .sum();
    }
  }

  private Diagnosis() {}

  /**
   * The headings found and what the nearest formats lack, if the file is a table.
   *
   * @param detections by each format's id, what it asked in order to recognize the file
   */
  public static Optional<String> ofTable(SourceFile source, Map<String, ReadingLog> detections) {
    List<Miss> misses = nearestMisses(source.tables(), detections);
    if (misses.isEmpty() || !isTable(source.tables().likeliestGrid())) {
      return headings(misses);
    }
    return headings(misses)
        .or(
            () ->
                Optional.of(
                    "If it is a table, start it with a header row:"
                        + misses.stream().map(Diagnosis::proposeHeader).collect(joining())));
  }

  /** As {@link #ofTable}, for a table with a header, unless a nearest format has been tried. */
  public static Optional<String> ofUntried(
      SourceFile source, Map<String, ReadingLog> detections, List<String> tried) {
    List<Miss> misses = nearestMisses(source.tables(), detections);
    return misses.stream().anyMatch(miss -> miss.nearness() > 1 && tried.contains(miss.format))
        ? Optional.empty()
        : headings(misses);
  }

  /** The least header that has the required columns. */
  static String sampleHeader(List<Column> columns) {
    return columns.stream().filter(Column::isRequired).map(Headings::name).collect(joining(","));
  }

  /** The flags that would supply a header's missing columns. */
  static String flags(MatchedHeader header) {
    List<String> free = header.freeHeadings();
    String heading = free.size() == 1 && header.missing().size() == 1 ? free.get(0) : "HEADING";
    return header.missing().stream()
        .map(column -> ColumnChoices.flag(Headings.name(column), heading))
        .collect(joining(" "));
  }

  private static Optional<String> headings(List<Miss> misses) {
    return misses.stream()
        .map(miss -> miss.header.cells)
        .filter(found -> !found.values().isEmpty())
        .findFirst()
        .map(
            found ->
                "The headings in line %s are %s. The nearest %s:%s"
                    .formatted(
                        found.line(),
                        Faults.list(found.values()),
                        misses.size() == 1 ? "format" : "formats",
                        misses.stream().map(Diagnosis::describe).collect(joining())));
  }

  private static List<Miss> nearestMisses(Tables tables, Map<String, ReadingLog> detections) {
    List<Miss> misses = new ArrayList<>();
    detections.forEach((format, log) -> nearestMiss(format, log, tables).ifPresent(misses::add));
    int best = misses.stream().mapToInt(Miss::nearness).max().orElse(0);
    return misses.stream().filter(miss -> miss.nearness() == best).toList();
  }

  private static Optional<Miss> nearestMiss(String format, ReadingLog log, Tables tables) {
    return log.questions.stream()
        .map(
            columns ->
                tables
                    .bestHeader(columns, true)
                    .or(() -> tables.unknownHeader(columns))
                    .orElseGet(() -> tables.noHeader(columns)))
        .filter(header -> !header.missing().isEmpty())
        .map(header -> new Miss(format, header))
        .max(Comparator.comparingInt(Miss::nearness));
  }

  private static String describe(Miss miss) {
    String names = miss.header.missing().stream().map(Headings::name).collect(joining(", "));
    return "\n  %s lacks %s: give %s".formatted(miss.format, names, flags(miss.header));
  }

  private static String proposeHeader(Miss miss) {
    return "\n  " + sampleHeader(miss.header.columns) + " for " + miss.format;
  }

  private static boolean isTable(Grid grid) {
    List<Cells> rows = grid.sample();
    return rows.size() > 1
        && rows.get(0).width() > 1
        && rows.stream().allMatch(row -> row.width() == rows.get(0).width());
  }
}
