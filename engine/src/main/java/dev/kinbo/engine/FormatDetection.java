package dev.kinbo.engine;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Context;
import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.input.Diagnosis;
import dev.kinbo.engine.input.ForeignFormats;
import dev.kinbo.engine.input.ReadingLog;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.thread.Watchdog;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Asks formats whether a file is theirs. One that fails to answer is passed over, and named. */
final class FormatDetection {
  private final List<Reading> readings;
  private final SourceFile source;
  private final Remarks context;

  /** What is known of formats that hung on any file, so that none is waited for twice. */
  private final Map<Format<?>, String> hung;

  private final Map<Format<?>, String> failed = new LinkedHashMap<>();
  private final Map<String, ReadingLog> logs = new LinkedHashMap<>();
  private final Set<Reading> recognizing = new LinkedHashSet<>();

  FormatDetection(
      List<Reading> readings, SourceFile source, Remarks context, Map<Format<?>, String> hung) {
    this.readings = readings;
    this.source = source;
    this.context = context;
    this.hung = hung;
  }

  /** How sure each reading is of the file, for those that recognize it. */
  Map<Reading, Match> matches() {
    Map<Reading, Match> matches = new LinkedHashMap<>();
    for (Reading reading : readings) {
      Match match = ask(reading.format());
      if (match != Match.NO) {
        matches.put(reading, match);
        recognizing.add(reading);
      }
    }
    return matches;
  }

  /** Names each other problem that would read columns which the chosen reading has ignored. */
  void warnOfFullerReadings(Reading chosen, ReadingLog log, Context remarks) {
    for (Reading other : recognizing) {
      List<String> headings =
          other.problem().equals(chosen.problem())
              ? List.of()
              : log.headingsKnownOnlyTo(Objects.requireNonNull(logs.get(other.format().id())));
      if (!headings.isEmpty()) {
        remarks.warn(
            "%s is solved as %s, which ignores its %s %s. To obey more of the table, add --problem %s."
                .formatted(
                    source.name(),
                    chosen.problem().id(),
                    headings.size() == 1 ? "column" : "columns",
                    String.join(", ", headings),
                    other.problem().id()));
      }
    }
  }

  /** The error for a file that no format recognizes. */
  InputException unrecognized() {
    String ids =
        readings.stream().map(each -> each.format().id()).distinct().collect(joining(", "));
    String start = source.name() + ", line 1: no format recognizes the start of this file. ";
    return new InputException(
        ForeignFormats.explain(source)
                .or(() -> Diagnosis.ofTable(source, logs).map(start::concat))
                .orElse(
                    start + "To see where it differs from one, name it with --format: " + ids + ".")
            + asides());
  }

  /** The error for a file that some formats thought plausible, but could not read. */
  InputException explained(InputException failure, Set<Reading> tried) {
    List<String> ids = tried.stream().map(reading -> reading.format().id()).toList();
    Optional<String> foreign = ForeignFormats.explain(source);
    String table =
        failure.getMessage() == null || failure.getMessage().contains("--column")
            ? ""
            : Diagnosis.ofUntried(source, logs, ids).map("\n"::concat).orElse("");
    return new InputException(foreign.orElse(failure.getMessage() + table) + asides(), failure);
  }

  /** Warnings are lost with the reading, so an error repeats those that may be its cause. */
  private String asides() {
    return source.otherSheets().map("\n"::concat).orElse("")
        + failed.values().stream().map("\n"::concat).collect(joining());
  }

  private Match ask(Format<?> format) {
    String failure = failed.getOrDefault(format, hung.get(format));
    if (failure == null) {
      try {
        logs.put(format.id(), source.startLog());
        Supplier<Match> detect = () -> Objects.requireNonNull(format.detect(source), "no answer");
        return Watchdog.call(() -> context.calleeOf(format).call(detect));
      } catch (Watchdog.Hang hang) {
        failure = passedOver(format, hang.getMessage());
        hung.put(format, failure);
      } catch (Throwable thrown) {
        failure = passedOver(format, "failed with " + thrown + ".");
      }
    }
    failed.put(format, failure);
    context.warn(failure);
    return Match.NO;
  }

  private String passedOver(Format<?> format, @Nullable String reason) {
    return "Passed over " + context.calleeOf(format).name() + ": its detect " + reason;
  }
}
