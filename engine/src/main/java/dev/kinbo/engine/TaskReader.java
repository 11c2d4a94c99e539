package dev.kinbo.engine;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.Extension;
import dev.kinbo.api.InputException;
import dev.kinbo.api.Settings;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.info.InputSummary;
import dev.kinbo.engine.input.ColumnChoices;
import dev.kinbo.engine.input.ReadingLog;
import dev.kinbo.engine.input.SettingUnits;
import dev.kinbo.engine.input.SourceFile;
import dev.kinbo.engine.thread.Callee;
import dev.kinbo.engine.thread.Watchdog;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** Works out which problem and format a file holds, and reads it. */
final class TaskReader {
  /** The extra time of a reader or a problem, in quick tasks' times, and as much for each 2 MB. */
  private static final long READING_PATIENCE = 2;

  /**
   * A file that was read.
   *
   * @param converted the settings that had units, in those of the file
   */
  private record Success(
      Reading reading,
      Object instance,
      Remarks remarks,
      ReadingLog log,
      InputSummary summary,
      Map<String, String> converted) {
    boolean knowsHeadings() {
      return summary.columns().size() > 1;
    }
  }

  private final Catalog catalog;
  private final Map<Format<?>, String> hungDetections = new ConcurrentHashMap<>();

  @Inject
  TaskReader(Catalog catalog) {
    this.catalog = catalog;
  }

  Task<?, ?> read(Path file, Options options) {
    Remarks remarks = catalog.remarks(options);
    List<Reading> allowed = allowedBy(options, remarks.settings());
    try (SourceFile source =
        SourceFile.open(file, remarks, ColumnChoices.among(options.settings()))) {
      if (source.head().isBlank() && !source.tokens().hasNext()) {
        throw new InputException(source.name() + " is empty. Give a file that holds an instance.");
      }
      FormatDetection detection = new FormatDetection(allowed, source, remarks, hungDetections);
      Success success =
          options.format().isPresent()
              ? readAsNamed(allowed, source, options)
              : readAsDetected(detection, source, options);
      detection.warnOfFullerReadings(success.reading(), success.log(), success.remarks());
      success.log().warnOfIgnoredColumns(success.remarks(), success.remarks().warnings());
      Remarks all = catalog.remarks(Task.with(options, success.converted()));
      all.addAll(remarks);
      all.addAll(success.remarks());
      Problem<?, ?> problem = success.reading().problem();
      return watch(
          problem,
          source,
          () ->
              Task.configure(
                  problem,
                  success.instance(),
                  source,
                  success.summary(),
                  success.converted(),
                  all));
    } catch (InputException unreadable) {
      // A misspelled parameter is often why the file could not be read.
      remarks.settings().validate(catalog.extensions());
      throw unreadable;
    }
  }

  private List<Reading> allowedBy(Options options, Settings settings) {
    List<Reading> readings = new ArrayList<>();
    for (Problem<?, ?> problem :
        options.problem().isPresent()
            ? List.of(catalog.problem(options.problem().get()))
            : catalog.problems()) {
      catalog.formats(problem).forEach(format -> readings.add(new Reading(problem, format)));
    }
    if (options.format().isPresent()) {
      String id = options.format().get();
      List<String> known = readings.stream().map(reading -> reading.format().id()).toList();
      if (!known.contains(id)) {
        throw Choices.unknown("format", id, known);
      }
      readings.removeIf(reading -> !reading.format().id().equals(id));
    } else if (options.problem().isEmpty()) {
      readings.removeIf(reading -> reading.isOnRequest() && !reading.isRequestedIn(settings));
    }
    return readings.stream()
        .filter(reading -> readings.stream().noneMatch(reading::isOutrankedBy))
        .toList();
  }

  private Success readAsNamed(List<Reading> named, SourceFile source, Options options) {
    Map<Reading, Match> matches = new LinkedHashMap<>();
    named.forEach(reading -> matches.put(reading, Match.CERTAIN));
    try {
      return readAsBest(matches, source, options);
    } catch (InputException byWholeHeadings) {
      source.matchWords();
      return readAsBest(matches, source, options);
    }
  }

  /** A format that knows a file by its whole headings never loses it to one that knows words. */
  private Success readAsDetected(FormatDetection detection, SourceFile source, Options options) {
    Map<Reading, Match> matches = detection.matches();
    if (matches.containsValue(Match.CERTAIN)) {
      return readAsBest(matches, source, options);
    }
    if (matches.keySet().stream().anyMatch(Reading::isUsers)) {
      try {
        return readAsBest(matches, source, options);
      } catch (InputException notTheirs) {
        // They get another turn below, where their errors are reported.
      }
    }
    source.matchWords();
    matches = detection.matches();
    if (matches.isEmpty()) {
      throw detection.unrecognized();
    }
    try {
      return readAsBest(matches, source, options);
    } catch (InputException failure) {
      throw matches.containsValue(Match.CERTAIN)
          ? failure
          : detection.explained(failure, matches.keySet());
    }
  }

  /** A user's reader is tried first, however sure Kinbo's is. Kinbo's get what it refuses. */
  private Success readAsBest(Map<Reading, Match> matches, SourceFile source, Options options) {
    if (options.format().isEmpty() && matches.keySet().stream().anyMatch(Reading::isOnRequest)) {
      // The user has asked for that problem, or it would not be here.
      matches.keySet().removeIf(reading -> !reading.isOnRequest() && !reading.isUsers());
    }
    List<Reading> likely = likeliest(matches, reading -> true);
    List<Reading> users = likeliest(matches, Reading::isUsers);
    Reading rival = likely.stream().filter(each -> !each.isUsers()).findFirst().orElse(null);
    if (users.isEmpty() || rival == null) {
      return readAsOnlyOne(likely, matches, source, options);
    }
    try {
      Success success = readAsOnlyOne(users, matches, source, options);
      String choice = "read with " + success.reading().flags() + "; " + rival.flags();
      if (likely.contains(success.reading())) {
        success.remarks().note(choice + " may read it too");
      } else {
        success.remarks().warn(source.name() + " was " + choice + " is a surer match for it.");
      }
      return success;
    } catch (InputException notTheirs) {
      return readAsOnlyOne(likely, matches, source, options);
    }
  }

  private static List<Reading> likeliest(Map<Reading, Match> matches, Predicate<Reading> eligible) {
    List<Reading> readings = matches.keySet().stream().filter(eligible).toList();
    List<Reading> certain =
        readings.stream().filter(reading -> matches.get(reading) == Match.CERTAIN).toList();
    return certain.isEmpty() ? readings : certain;
  }

  private Success readAsOnlyOne(
      List<Reading> readings, Map<Reading, Match> matches, SourceFile source, Options options) {
    List<Success> successes = new ArrayList<>();
    StringBuilder failures = new StringBuilder();
    for (Reading reading : readings) {
      try {
        successes.add(readInUnitsOfFile(reading, source, options));
      } catch (InputException failure) {
        if (readings.size() == 1) {
          throw failure;
        }
        failures.append("\n  as ").append(reading.format().id()).append(": ");
        failures.append(failure.getMessage());
      }
    }
    if (successes.isEmpty()) {
      throw new InputException(source.name() + " fits none of its likely formats." + failures);
    }
    if (!matches.containsValue(Match.CERTAIN)
        && successes.stream().anyMatch(Success::knowsHeadings)) {
      // Known headings say more than a shape does.
      successes.removeIf(each -> !each.knowsHeadings() && !each.reading().isUsers());
    }
    if (successes.size() > 1) {
      throw new InputException(
          source.name()
              + " can be read in more than one way. Add one of:"
              + successes.stream().map(each -> "\n  " + each.reading().flags()).collect(joining()));
    }
    return successes.get(0);
  }

  /** Only a reading tells the file's units. If they change a setting, the file is read again. */
  private Success readInUnitsOfFile(Reading reading, SourceFile source, Options options) {
    Remarks remarks = catalog.remarks(options);
    Map<String, String> numeric =
        remarks.settings().numbers(List.of(reading.problem(), reading.format()));
    ReadingLog log = source.startLog();
    Object instance = null;
    try {
      instance = readOnce(reading, source, remarks);
    } catch (InputException failure) {
      if (!SettingUnits.change(numeric, log)) {
        throw failure;
      }
    }
    Map<String, String> converted = SettingUnits.convert(numeric, log, remarks);
    if (instance == null || SettingUnits.change(numeric, log)) {
      remarks = catalog.remarks(Task.with(options, converted));
      log = source.startLog();
      instance = readOnce(reading, source, remarks);
      SettingUnits.convert(numeric, log, remarks);
    }
    InputSummary summary = log.close(reading.format().id(), remarks);
    return new Success(reading, instance, remarks, log, summary, converted);
  }

  private Object readOnce(Reading reading, SourceFile source, Remarks remarks) {
    return watch(reading.format(), source, () -> reading.format().read(source, remarks));
  }

  private <T> T watch(Extension worker, SourceFile source, Supplier<T> work) {
    Callee callee = catalog.index().calleeOf(worker);
    try {
      long times = READING_PATIENCE * (1 + (source.length() >> 21));
      return Watchdog.call(Watchdog.patience().multipliedBy(times), () -> callee.call(work));
    } catch (Watchdog.Hang hang) {
      throw new Fault("Reading " + source.name() + ", " + callee.name() + " " + hang.getMessage());
    }
  }
}
