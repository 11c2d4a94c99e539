package dev.kinbo.engine;

import static java.util.stream.Collectors.joining;

import dev.kinbo.api.InputException;
import dev.kinbo.api.io.Format.Match;
import dev.kinbo.api.io.Source;
import dev.kinbo.api.problem.Problem;
import dev.kinbo.engine.catalog.Choices;
import dev.kinbo.engine.catalog.Remarks;
import dev.kinbo.engine.input.SourceFile;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/** Works out which problem and format a file holds, and reads it. */
final class TaskReader {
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
      Success success = readAsBest(matches(allowed, source, options), source, options);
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
    return readings.stream()
        .filter(reading -> readings.stream().noneMatch(reading::isOutrankedBy))
        .toList();
  }

  /** How sure each reading is of the file, for those that recognize it or that the user named. */
  private static Map<Reading, Match> matches(
      List<Reading> readings, Source source, Options options) {
    Map<Reading, Match> matches = new LinkedHashMap<>();
    for (Reading reading : readings) {
      Match match = options.format().isPresent() ? Match.CERTAIN : reading.format().detect(source);
      if (match != Match.NO) {
        matches.put(reading, match);
      }
    }
    if (matches.isEmpty()) {
      throw new InputException(
          source.name()
              + ", line 1: no format recognizes the start of this file. To see where it differs from"
              + " one, name it with --format: "
              + readings.stream().map(reading -> reading.format().id()).collect(joining(", "))
              + ".");
    }
    return matches;
  }

  /** A user's reader keeps its files, however sure of them a reader is that gives way to it. */
  private Success readAsBest(Map<Reading, Match> matches, Source source, Options options) {
    List<Reading> likely = likeliest(matches, reading -> true);
    if (matches.keySet().stream().anyMatch(Reading::isUsers)) {
      List<Reading> established = likeliest(matches, reading -> !reading.givesWay());
      Optional<Reading> passedOver = likely.stream().filter(Reading::givesWay).findFirst();
      if (passedOver.isPresent() && established.stream().anyMatch(Reading::isUsers)) {
        try {
          Success success = readAsOnlyOne(established, source, options);
          success
              .remarks()
              .note(
                  "read with %s; %s may read it too"
                      .formatted(success.reading().flags(), passedOver.get().flags()));
          return success;
        } catch (InputException notTheirs) {
          return readAsOnlyOne(likely, source, options);
        }
      }
    }
    return readAsOnlyOne(likely, source, options);
  }

  private static List<Reading> likeliest(Map<Reading, Match> matches, Predicate<Reading> eligible) {
    List<Reading> readings = matches.keySet().stream().filter(eligible).toList();
    List<Reading> certain =
        readings.stream().filter(reading -> matches.get(reading) == Match.CERTAIN).toList();
    return certain.isEmpty() ? readings : certain;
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
