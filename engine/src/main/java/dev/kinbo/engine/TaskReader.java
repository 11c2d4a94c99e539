package dev.kinbo.engine;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.input.SourceFile;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Works out which problem and format a file holds, and reads it. */
final class TaskReader {
  private record Reading(Problem<?, ?> problem, Format<?> format) {
    String flags() {
      return "--problem " + problem.id() + " --format " + format.id();
    }
  }

  private record Success(Reading reading, Object instance, Remarks remarks) {}

  private final Catalog catalog;

  @Inject
  TaskReader(Catalog catalog) {
    this.catalog = catalog;
  }

  Task<?, ?> read(Path file, Options options) {
    Remarks remarks = catalog.remarks(options);
    List<Reading> allowed = allowedBy(options);
    try (SourceFile source = SourceFile.open(file, remarks)) {
      if (source.head().isBlank() && !source.tokens().hasNext()) {
        throw new InputException(source.name() + " is empty. Give a file that holds an instance.");
      }
      List<Reading> likely = options.format().isPresent() ? allowed : likeliest(allowed, source);
      Success success = readAsOnlyOne(likely, source, options);
      remarks.addAll(success.remarks());
      return Task.configure(
          success.reading().problem(), success.instance(), source.name(), source.files(), remarks);
    } catch (InputException unreadable) {
      // A misspelled parameter is often why the file could not be read.
      remarks.settings().validate(catalog.extensions());
      throw unreadable;
    }
  }

  private List<Reading> allowedBy(Options options) {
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
    }
    return readings;
  }

  private static List<Reading> likeliest(List<Reading> readings, Source source) {
    Map<Match, List<Reading>> byMatch = new EnumMap<>(Match.class);
    for (Reading reading : readings) {
      Match match = reading.format().detect(source);
      byMatch.computeIfAbsent(match, unused -> new ArrayList<>()).add(reading);
    }
    List<Reading> likeliest = byMatch.getOrDefault(Match.CERTAIN, byMatch.get(Match.PLAUSIBLE));
    if (likeliest == null) {
      throw new InputException(
          source.name()
              + ", line 1: no format recognizes the start of this file. To see where it differs from"
              + " one, name it with --format: "
              + readings.stream().map(reading -> reading.format().id()).collect(joining(", "))
              + ".");
    }
    return likeliest;
  }

  private Success readAsOnlyOne(List<Reading> readings, Source source, Options options) {
    List<Success> successes = new ArrayList<>();
    StringBuilder failures = new StringBuilder();
    for (Reading reading : readings) {
      Remarks remarks = catalog.remarks(options);
      try {
        successes.add(new Success(reading, reading.format().read(source, remarks), remarks));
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
    if (successes.size() > 1) {
      throw new InputException(
          source.name()
              + " can be read in more than one way. Add one of:"
              + successes.stream().map(each -> "\n  " + each.reading().flags()).collect(joining()));
    }
    return successes.get(0);
  }
}
